"""Parsing by examples, after Streiter, "Parsing Chinese by Examples": corrected trees are retrieved and adapted."""
