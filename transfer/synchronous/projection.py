"""Projecting a source forest through the rules' target sides, into a target lattice."""

from collections.abc import Callable, Mapping, Sequence
from operator import itemgetter
from typing import Any, cast

from analysis.grammar import Edge, Node, Production
from analysis.text.tokens import Token
from lexicons.storage.tuples import new
from transfer.lattice import Anchor, Choice, Option, Unknown, sequence
from transfer.synchronous.compiler import Transfer
from transfer.synchronous.lexicon import Entry

MARGIN = 9.0
"""An option that costs this much more than the best is dropped before a language model sees it."""
MAX_OPTIONS = 10
_first = itemgetter(0)


class Projection:
    """One sentence's projection. `fill` gives the option for an edge that did not come from the lexicon."""

    def __init__(
        self,
        transfers: Mapping[Production, Transfer],
        text: str,
        tokens: Sequence[Token],
        fill: Callable[[Edge], Option],
        most: int = MAX_OPTIONS,
    ) -> None:
        self._text = text
        self._tokens = tokens
        self._transfers = transfers
        self._fill = fill
        self._most = most
        self._choices: dict[Node, Choice] = {}

    def choice(self, node: Node) -> Choice:
        if (choice := self._choices.get(node)) is not None:
            return choice
        tokens = self._tokens
        span = tokens[node.start].start, tokens[node.end - 1].end
        ranked: list[tuple[float, Option]] = []
        for edge in node.edges:
            entry = edge.value
            if not isinstance(entry, Entry):
                option = self._fill(edge)
                ranked.append((option.cost, option))
                continue
            anchor = new(Anchor, ((span,), True))
            term = cast(Transfer, entry.transfer)
            for cost, parts, wording in term.targets((entry.text,)):
                if not term.rule.is_trusted:
                    ranked.append((cost, Option(cost, self._doubted(parts, (span,)), wording, anchor)))
                    continue
                ranked.append((cost, new(Option, (cost, parts, wording, anchor))))
        for production, daughters in node.families:
            transfer = self._transfers[production]
            literals: tuple[str, ...] = ()
            spans: tuple[tuple[int, int], ...] = ()
            filled: list[Choice | None] = []
            inside = 0.0
            for slot, daughter in zip(transfer.layout, daughters, strict=False):
                filled.append(below := self.choice(daughter) if slot else None)
                if below:
                    inside += below.cost
                else:
                    literals += (cast(Entry, daughter.edges[0].value).text,)
                    spans += ((tokens[daughter.start].start, tokens[daughter.end - 1].end),)
            anchor = new(Anchor, (spans or (span,), bool(spans)))
            for cost, parts, wording in transfer.targets(literals):
                cost += production.cost
                output = [filled[part] if isinstance(part, int) else part for part in parts]
                if not transfer.rule.is_trusted:
                    output = self._doubted(output, spans or (span,))
                ranked.append((cost + inside, new(Option, (cost, output, wording, anchor))))
        if len(ranked) > 1:
            ranked.sort(key=_first)
            limit = ranked[0][0] + MARGIN
            options = [option for cost, option in ranked[: self._most] if cost <= limit]
        else:
            options = [ranked[0][1]]
        choice = self._choices[node] = Choice(options, ranked[0][0])
        return choice

    def _doubted(self, parts: Sequence[Any], spans: Sequence[tuple[int, int]]) -> list[Any]:
        """An untrusted rule's output, with the words that it read listed for review."""
        return [*parts, *(sequence((), Unknown(self._text[start:end])) for start, end in spans)]
