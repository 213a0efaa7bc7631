"""Transfer through Lexical Conceptual Structure: composing one from a clause, and choosing words for it."""
