"""Getting from a model a draft that keeps the source's values, terms and markup."""
