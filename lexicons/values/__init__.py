"""Numbers, dates and the like, as each language writes them."""
