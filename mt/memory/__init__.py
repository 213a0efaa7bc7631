"""A translation memory: approved sentences used as they are, or adapted to one that is nearly the same."""
