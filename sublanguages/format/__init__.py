"""A domain's folder: finding it, reading its files, and packing them."""
