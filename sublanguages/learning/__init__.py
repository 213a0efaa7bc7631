"""Learning a domain from translated texts: values, links, rules that compose, trust, and phrases to fall back on."""
