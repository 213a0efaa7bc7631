"""Structural transfer rules: one notation, one matcher, and the actions that they take."""
