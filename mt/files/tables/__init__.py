"""Users' CSV and TSV files: one scanner, one header finder, and the rows that they give."""
