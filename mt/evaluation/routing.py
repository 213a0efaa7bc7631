"""Which way each line of a test set was translated.

References match whole lines, so a line of several segments counts under the least trusted of their routes.
"""

from collections import Counter
from collections.abc import Sequence

from mt.pipeline.routes import ROUTES
from mt.results import Translation

NO_WORDS = "none"
_BY_TRUST = ("memory", "script", *ROUTES, NO_WORDS)


class Routing:
    def __init__(self, results: Sequence[Translation]) -> None:
        segments = [segment for result in results for segment in result.segments]
        self.segments = Counter(segment.route for segment in segments)
        self.unknown = Counter(span for segment in segments for span in segment.unknown)
        self.of_line = [
            max((segment.route for segment in result.segments), key=_BY_TRUST.index, default=NO_WORDS)
            for result in results
        ]
        self.lines = {
            route: [line for line, taken in enumerate(self.of_line) if taken == route]
            for route in _BY_TRUST
            if route in self.segments or route in self.of_line
        }
        self.unread = [line for line, result in enumerate(results) if result.segments and not result.needs_review]
        """The lines that `--strict` would let through."""
