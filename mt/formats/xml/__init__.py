"""XML files: any by its fields, and the kinds that are known by their root."""
