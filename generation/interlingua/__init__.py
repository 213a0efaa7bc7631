"""From a D-structure to a sentence: movement by the language's parameters, then inflection."""
