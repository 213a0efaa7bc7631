"""Showing why a translation is what it is, from the records of the run that made it."""
