"""Raw text to sentences and tokens, in any language."""
