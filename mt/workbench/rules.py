"""The learned rules that are not trusted yet, each beside its examples, for the reviewer to confirm."""

from collections import defaultdict
from itertools import islice
from typing import Any

from lexicons.errors import Location
from lexicons.languages import find_language
from mt.pipeline.pipeline import Trace
from mt.review.rows import digest
from mt.server.refusal import Refusal
from mt.workbench.bench import Bench
from sublanguages.format.confirmations import signature
from sublanguages.format.domain import Correction
from transfer.lattice import Wording
from transfer.synchronous.rules import Rule

_MOST_LISTED = 100
_MOST_EXAMPLES = 3
_MOST_TRACED = 200


class Rules:
    """Whoever calls a method holds the bench's lock."""

    def __init__(self, bench: Bench) -> None:
        self._bench = bench
        self._confirmed: dict[str, Correction] = {}

    def listed(self) -> list[dict[str, Any]]:
        """Those that today's open sentences use come first, and then the newest."""
        unconfirmed = self._unconfirmed()
        drafts = self._drafts() if unconfirmed else {}
        newest_first = list(unconfirmed)[::-1]
        keys = sorted(newest_first, key=lambda key: -len(drafts.get(unconfirmed[key].where, ())))
        return [
            self._shown(key, unconfirmed[key], drafts.get(unconfirmed[key].where, [])) for key in keys[:_MOST_LISTED]
        ]

    def confirm(self, key: str) -> None:
        store, rule = self._bench.desk.domain, self._unconfirmed().get(key)
        if store is None or rule is None:
            raise Refusal("this rule is no longer waiting; reload the page", 409)
        store.teacher.begin_lesson()
        self._confirmed[key] = store.teacher.confirm(rule)
        self._bench.desk.saved()
        self._bench.learned([rule])

    def undo(self, key: str) -> None:
        store = self._bench.desk.domain
        if store is None or key not in self._confirmed:
            raise Refusal("this rule was not confirmed here", 409)
        confirmed = self._confirmed.pop(key).confirms
        entries = store.teacher.notebook.entries
        store.teacher.forget([each for each in entries if not each.text and each.confirms == confirmed])
        self._bench.desk.saved()
        self._bench.forgotten()

    def _unconfirmed(self) -> dict[str, Rule]:
        store = self._bench.desk.domain
        rules = store.teacher.domain.rules if store else ()
        return {digest(repr(signature(rule)), 12): rule for rule in rules if not rule.is_trusted}

    def _shown(self, key: str, rule: Rule, drafts: list[list[str]]) -> dict[str, Any]:
        store = self._bench.desk.domain
        examples = [list(texts.values()) for texts, _ in rule.examples]
        for correction in store.teacher.domain.corrections if store else ():
            if any(own.where == rule.where for own in (*correction.additions, *correction.overrides)):
                examples.append([correction.text, correction.translation])
        sides = [template for _, template in signature(rule).sides]
        return {"key": key, "sides": sides, "examples": examples[:_MOST_EXAMPLES], "drafts": drafts[:_MOST_EXAMPLES]}

    def _drafts(self) -> dict[Location, list[list[str]]]:
        """The first open sentences with their drafts, by the place of each rule that they use."""
        drafts = defaultdict(list)
        rows = (item.row for item in self._bench.items.values() if item.state == "open" and item.row.route == "partial")
        for row in islice(rows, _MOST_TRACED):
            traces: list[Trace | None] = []
            (draft,) = self._bench.desk.pipelines[find_language(row.language)].translate([(row.source,)], traces)
            origins = (origin for trace in traces if trace for origin in trace.output.origins)
            for where in {origin.where for origin in origins if isinstance(origin, Wording)}:
                drafts[where].append([row.source, draft.result.translation])
        return drafts
