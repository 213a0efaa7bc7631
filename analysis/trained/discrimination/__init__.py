"""The one learner of the trained pipeline, after Lin, Chiang and Su.

Parameters start from counts, are corrected whenever the right answer does not win by a margin, and rare ones are
merged into coarser ones. A stage brings its own features and its own search.
"""
