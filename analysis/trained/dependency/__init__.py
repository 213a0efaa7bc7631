"""Labelled dependency parsing of any language with a treebank.

An arc-standard beam search builds the tree, with a coarse group on each arc. A classifier then names the relations.
"""
