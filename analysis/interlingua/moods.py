"""Whether a clause states, asks or commands, and whether it is negated, from its word order and its markers."""

from collections.abc import Sequence

from analysis.interlingua.spines import FRONT, INSIDE, Chain, Placed, Spine
from lexicons.interlingua.entries import SILENT
from lexicons.interlingua.frames import Way
from lexicons.interlingua.lexicon import Lexicon

ROOT = Way("clause", "root")


def features_of(
    spine: Spine, chain: Chain, way: Way, free: Sequence[Placed], has_question_mark: bool, lexicon: Lexicon
) -> frozenset[str] | None:
    """Those of its verbs, with mood and polarity. None if it is not a clause of the kind that `way` wants."""
    marker = spine.complementiser.constant if spine.complementiser else ""
    is_question = (has_question_mark or marker == "POLAR") if way is ROOT else way.kind == "question"
    is_imperative = "imperative" in chain.features
    if is_imperative and (is_question or way is not ROOT):
        return None
    if not (_fits_root if way is ROOT else _fits_below)(spine, way, marker, is_question or is_imperative, lexicon):
        return None
    # Where question words stay in place, one further down may belong to this clause or to one above.
    moves = "wh" in lexicon.parameters.fronting
    has_wh = any(each.phrase.has("wh") for each in spine.outer if each.site != INSIDE) if moves else _has_wh(free)
    if (has_wh and not is_question and (moves or way is ROOT or not has_question_mark)) or (
        is_question and way is not ROOT and not (has_wh or marker)
    ):
        return None
    own = (each.phrase for each in free if each.phrase.category not in ("C", "V"))
    negations = sum(phrase.category == "NEG" or phrase.has("negative") for phrase in own)
    if negations > 1 and not lexicon.parameters.has_negative_concord:
        return None
    features = chain.features - {"present"} | {"past"} if marker == "PAST" else chain.features
    return features.union(["question"] * is_question, ["negative"] * bool(negations))


def _fits_root(spine: Spine, way: Way, marker: str, may_open_with_verb: bool, lexicon: Lexicon) -> bool:
    is_inverted, moves = spine.position == "C", lexicon.parameters.verb_to_c
    if marker in ("THAT", "WHETHER"):
        return False
    if moves == "always":
        return is_inverted and (may_open_with_verb or _has_front(spine))
    return may_open_with_verb or not is_inverted


def _fits_below(spine: Spine, way: Way, marker: str, is_question: bool, lexicon: Lexicon) -> bool:
    if is_question:
        return marker in ("WHETHER", "")
    if way.kind not in ("that", "subjunctive"):
        return not marker and not _has_front(spine)
    may_be_silent = any(each.word == SILENT for each in lexicon.words_for("C", "THAT"))
    return (marker == "THAT" or (not marker and may_be_silent)) and not _has_front(spine)


def _has_front(spine: Spine) -> bool:
    return any(each.site == FRONT for each in spine.outer)


def _has_wh(free: Sequence[Placed]) -> bool:
    return any(each.phrase.has("wh") for each in free if each.phrase.category not in ("C", "V"))
