"""Making named tuples in inner loops."""

new = tuple.__new__
"""`new(Edge, (every, field, in, order))` takes half the time of `Edge(...)`, which goes through Python code."""
