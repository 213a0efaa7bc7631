"""Word for word: the user's glossary, a domain's lexicon and the general gloss."""
