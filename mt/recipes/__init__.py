"""A language pair as data: the recipe that names its stages, and assembling a pipeline from it."""
