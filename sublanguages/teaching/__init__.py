"""Explaining a corrected translation with a domain's grammar, to find what the grammar lacks."""
