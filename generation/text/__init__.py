"""From a lattice to written text, in any language: the search, the joins between sentences, and orthography."""
