"""The interlingua and its languages. Each folder here is one language: parameters, morphology and a lexicon."""
