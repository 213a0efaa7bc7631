"""From the ways in which people bracket a sentence to the one that the grammar explains."""

from dataclasses import replace

from analysis.english.tokens import EnglishTokenizer
from analysis.reanalysers.taught_syntax.tags import tag_names
from analysis.reanalysers.taught_syntax.theory import FOOT, START, theory
from analysis.reanalysers.taught_syntax.trees import Bracket
from analysis.text.passage import is_mask
from lexicons.errors import suggest

MOST_WORDS = 40
_EMBEDDING = ("SBAR", "SBARQ", "RC")


def is_spoken(word: str) -> bool:
    """Punctuation is left out of the grammar."""
    return is_mask(word) or any(char.isalnum() or char in "$%&" for char in word)


def normalised(tree: Bracket) -> Bracket:
    """A tree under ROOT whose leaves are words, labelled with their tags if they had any, and traces."""
    _cut_words(tree)
    spoken = [word for word in tree.words() if is_spoken(word.text)]
    if not 0 < len(spoken) <= MOST_WORDS:
        raise tree.where.error(f"the tree has {len(spoken)} words", f"give it between 1 and {MOST_WORDS}")
    for place, word in enumerate(tree.words()):
        word.place = place
    indices = {node.index for node in tree.nodes() if node.label}
    for node in tree.nodes():
        if node.is_trace and node.index and node.index not in indices:
            problem = f"the tree violates the {FOOT}: no phrase has the index of the trace {node.silent}-{node.index}"
            raise node.where.error(problem, f"add -{node.index} to the label of the phrase that moved")
    is_root = theory().labels.get(tree.label, tree.label) in ("", START)
    return _phrase(replace(tree, label=START) if is_root else Bracket(START, tree.where, [tree]), "")[0]


def _cut_words(phrase: Bracket) -> None:
    """Cut "didn't" and "John's" as a sentence will be cut. A tag on such a word fits only a part, so it goes."""
    daughters = []
    for node in phrase.daughters:
        is_tagged = node.label in tag_names() and len(node.daughters) == 1
        word = node.daughters[0] if is_tagged else node
        parts = [part.form for part in EnglishTokenizer().words(word.text)]
        if len(parts) > 1 and (not is_tagged or "'" in word.text[1:].replace("’", "'")):
            daughters += [replace(word, text=part) for part in parts]
            continue
        if not is_tagged:
            _cut_words(node)
        daughters.append(node)
    phrase.daughters = daughters


def _node(node: Bracket, mother: str) -> list[Bracket]:
    if not node.daughters:
        return [node] if node.text or node.is_trace else []
    label = theory().labels.get(node.label, node.label)
    first = node.daughters[0]
    if label in theory().phrases:
        return _phrase(replace(node, label=label), mother)
    if label in (*theory().transparent, "-NONE-") or not any(is_spoken(word.text) for word in node.words()):
        return [each for daughter in node.daughters for each in _node(daughter, mother)]
    if label not in tag_names():
        raise node.where.error(f"unknown label '{label}'", suggest(label, [*theory().phrases, *tag_names()]))
    if len(node.daughters) > 1 or not first.text:
        raise node.where.error(f"the tag '{label}' has more than a word under it", "give each word a tag of its own")
    return [replace(first, label=label, values=node.values)]


def _phrase(node: Bracket, mother: str) -> list[Bracket]:
    label = node.label
    if label == "SBAR" and mother in ("NP", "NOM") and _begins_with_wh(node):
        label = "RC"
    daughters = [each for daughter in node.daughters for each in _node(daughter, label)]
    if len(daughters) == 1 and daughters[0].is_trace and not daughters[0].label:
        # An adverbial needs no role, so its trace says nothing.
        is_argument = label in theory().arguments and not set(node.functions) & set(theory().adverbial)
        return [replace(daughters[0], label=label)] if is_argument else []
    daughters = [replace(each, label=each.label or "NP") if each.is_trace else each for each in daughters]
    if not any(each.daughters or each.is_trace or is_spoken(each.text) for each in daughters):
        return daughters
    node = replace(node, label=label, daughters=_with_clauses(label, daughters))
    labels = [each.label for each in node.daughters if not each.text or is_spoken(each.text)]
    if label == "SQ" and labels in (["VP"], ["NP", "VP"]):
        node.label = "S"
    if label == "NP" and set(node.functions) & set(theory().adverbial):
        return [Bracket("ADVP", node.where, [node])]
    # A clause without a subject is its verb phrase, and one without a conjunction is its S.
    is_bare = node.label == "S" and labels == ["VP"] and mother not in _EMBEDDING
    is_bare |= node.label == "S" and mother == "VP" and labels in (["NP", "NP"], ["NP", "ADJP"])
    is_bare |= (label == "SBAR" and labels == ["S"]) or (labels == [label] and not node.values and not node.slash)
    if label == mother == "NP" and len(daughters) > 1 and daughters[-1].text.lower() in ("'s", "'"):
        return [replace(node, daughters=daughters[:-1]), daughters[-1]]  # Penn trees put 's inside the possessor
    found = node.daughters if is_bare else [node]
    is_nominal = label != "NP" and mother != "NP" and set(node.functions) & set(theory().nominal)
    return [Bracket("NP", node.where, found)] if is_nominal else found


def _begins_with_wh(node: Bracket) -> bool:
    first = node.daughters[0]
    return first.label.startswith("W") and bool(first.words())


def _with_clauses(label: str, daughters: list[Bracket]) -> list[Bracket]:
    """A clause that stands as a subject is a noun phrase, and a verb phrase after a wh-phrase is a clause."""
    phrases = [each for each in daughters if not each.text or is_spoken(each.text)]
    if len(phrases) < 2 or phrases[-1].label != "VP":
        return daughters
    before, last = phrases[-2:]
    if label == "S" and before.label in ("VP", "S", "SBAR") and all(each.label != "NP" for each in phrases):
        wrapped, wrapper = before, "NP"
    elif label in _EMBEDDING and len(phrases) == 2:
        wrapped, wrapper = last, "S"
    else:
        return daughters
    return [Bracket(wrapper, each.where, [each]) if each is wrapped else each for each in daughters]
