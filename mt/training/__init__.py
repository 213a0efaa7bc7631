"""Training from corpora: a domain from translated texts, and the models of the transfer route."""
