"""Learning from a correction: of a translation, of a parse, or from a given tree."""
