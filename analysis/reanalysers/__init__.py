"""Second opinions on the trained pipeline's analysis: theta grids, corrected examples and taught syntax."""
