"""The stages of the transfer route: analysis, role order, function words, lexical choice and finishing."""

import re
from collections.abc import Iterator, Sequence
from math import isfinite

import numpy as np

from analysis.trained.words import ROOT, Frame, Word
from generation.lexical.choosing import Prepared
from generation.lexical.stages import SearchSpace
from mt.explaining.sections import Node, Section, Table, Tree, scored
from mt.pipeline.open_text import Derivation
from transfer.caseroles.marking import GAPS

_GAPS = ("before the phrase of", "after the phrase of", "before", "after")
_NOTHING = "∅"
_FOLDERS = re.compile(r"(?<!\S)\S*[/\\](?=[^/\\\s]+[/\\][^/\\\s]+:\d)")


def sections(derivation: Derivation) -> Iterator[Section]:
    plan = derivation.plan
    tree = plan.tree
    words = [(word.form, word.lemma, word.upos, word.features.replace("|", " ")) for word in tree]
    yield Table("Words", ("Word", "Lemma", "Tag", "Features"), words)
    yield Table("Taught", ("",), [(_FOLDERS.sub("", note),) for note in plan.notes])
    yield Tree("Tree", _node(tree, next(place for place, word in enumerate(tree) if word.head == ROOT)))
    yield Table("Case frames", ("Predicate", "Roles", "Features"), [_frame(frame, tree) for frame in plan.frames])
    if isinstance(derivation.search_space, SearchSpace):
        yield from _search_sections(derivation.search_space)
    drafts = [(name, " ".join(word.text for word in words)) for name, words in derivation.drafts]
    changes = [draft for place, draft in enumerate(drafts) if not place or draft[1] != drafts[place - 1][1]]
    yield Table("Finishing", ("After", ""), changes)


def _search_sections(space: SearchSpace) -> Iterator[Section]:
    if space.chosen is None:  # another decoder took its place
        return
    roles = {each.head: each.role for frame in space.prepared.plan.frames for each in frame.arguments}
    options = space.prepared.options
    sources = options.sources[options.stretches[space.chosen]].tolist()
    order = list(dict.fromkeys(word for words in sources for word in words if word >= 0))
    yield Table(
        "Role orders",
        ("Head", "Order", "Cost", ""),
        list(_orders(space.prepared, order, roles)),
        "The cost is how much worse an order is than the best. The search may still prefer it for its words.",
    )
    choices = [_choice(space, option) for option in space.chosen.tolist()]
    markers = [row for is_marker, row in choices if is_marker and row[1] != _NOTHING]
    yield Table("Function words", ("Place", "Added", "Cost", "Rivals"), markers)
    yield Table(
        "Lexical choices",
        ("Source", "Chosen", "Cost", "Rivals"),
        [row for is_marker, row in choices if not is_marker],
        "Costs are the weighted evidence of the tables, and lower is better. The word model adds its own in context.",
    )


def _node(tree: Sequence[Word], head: int) -> Node:
    below = [_node(tree, place) for place, word in enumerate(tree) if word.head == head]
    return Node(tree[head].relation or "root", tree[head].form, below)


def _frame(frame: Frame, tree: Sequence[Word]) -> tuple[str, str, str]:
    roles = ", ".join(
        f"{role}: {' '.join(filter(None, (marker, tree[head].form)))}" for role, head, marker in frame.arguments
    )
    features = (frame.tense, frame.aspect, frame.voice, "negative" * frame.negated, frame.modality, frame.mood)
    return frame.lemma, roles, " ".join(filter(None, features))


def _orders(prepared: Prepared, taken: Sequence[int], roles: dict[int, str]) -> Iterator[tuple[str, str, str, str]]:
    """For each predicate, and each other phrase that is turned round."""
    tree, orders = prepared.plan.tree, prepared.orders
    predicates = {frame.predicate for frame in prepared.plan.frames}
    for head, word in enumerate(tree):
        rows: dict[tuple[int, ...], float] = {}
        for members, order_cost in zip(orders.members.tolist(), orders.costs[:, head].tolist(), strict=True):
            own = members[orders.starts[head] : orders.starts[head + 1]]
            if isfinite(order_cost) and order_cost < 50:  # past that, a rule forbids it
                rows.setdefault(tuple(each for each in own if tree[each].upos != "PUNCT"), order_cost)
        # Words that one phrase translates have no order of their own, so an order counts if it is the nearest.
        written = min(
            rows, key=lambda members: _inversions([taken.index(m) for m in members if m in taken]), default=()
        )
        if len(written) > 1 and (head in predicates or list(written) != sorted(written)):
            for place, (members, order_cost) in enumerate(rows.items()):
                names = (
                    tree[m].form if m == head else f"{roles.get(m, tree[m].relation)}({tree[m].form})" for m in members
                )
                yield "" if place else word.form, " ".join(names), f"{order_cost:.1f}", "chosen" * (members == written)


def _inversions(places: Sequence[int]) -> int:
    return sum(earlier > later for number, later in enumerate(places) for earlier in places[:number])


def _choice(space: SearchSpace, option: int) -> tuple[bool, tuple[str, str, str, str]]:
    """Whether it fills a gap, and its row."""
    prepared, weights = space.prepared, space.chooser.model.weights
    options, tree = prepared.options, prepared.plan.tree
    stretch = options.stretches[option]
    sources, all_options = options.sources[stretch].tolist(), range(*options.firsts[stretch : stretch + 2])
    costs: dict[str, float] = {}
    for rival in sorted(all_options, key=lambda each: (each != option, options.evidence[each] @ weights)):
        words = space.chooser.words(prepared, np.array([rival], np.int32))
        costs.setdefault(" ".join(word.text for word in words) or _NOTHING, float(options.evidence[rival] @ weights))
    (chosen, cost), *rivals = costs.items()
    if is_marker := sources[0] < 0:
        word, gap = divmod(-sources[0] - 2, GAPS)
        source, is_settled = f"{_GAPS[gap]} {tree[word].form}", (word, gap) in prepared.plan.markers
    else:
        source, is_settled = (
            " ".join(tree[word].form for word in sorted(sources) if word >= 0),
            sources[0] in prepared.plan.fixed,
        )
    return is_marker, (source, chosen, f"{cost:.1f}", "settled by a rule or term" if is_settled else scored(rivals))
