"""N-gram models: a domain's, in a table, and the large ones of open text, in arrays."""
