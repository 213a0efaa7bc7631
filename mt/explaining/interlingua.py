"""The steps of the interlingua route, as far as it got."""

from collections.abc import Iterator
from pathlib import Path

from analysis.interlingua.structures import Phrase, Word
from generation.interlingua.movement import written
from lexicons.interlingua.lcs import Lcs
from lexicons.interlingua.lexicon import key_of, load_lexicon
from lexicons.interlingua.morphology import JOINER
from mt.explaining.sections import MOST_RIVALS, Node, Section, Table, Tree
from mt.pipeline.interlingua import Derivation


def sections(derivation: Derivation) -> Iterator[Section]:
    parses, parse, meaning, tree, generated = derivation
    if parse:
        words = [
            (word.text, word.entry.word, word.entry.category, " ".join(word.forms)) for word in written(parse.tree)
        ]
        yield Table("Words", ("Word", "Lemma", "Category", "May be"), words)
        yield Tree("Source tree", _node(parse.tree))
    rows = [
        (step, str(count), str(generated.get(step, "") if generated else "")) for step, count in parses.left.items()
    ]
    note = "X-bar builds trees, projection hands out roles in every possible way, and each filter then removes some."
    yield Table("Structures left", ("After", "In parsing", "In generation"), rows, note)
    if meaning:
        yield Table("LCS", ("",), [(str(meaning),)])
        yield Tree("LCS as a tree", _meaning(meaning))
    if tree:
        entries = [word for word in written(tree) if word.entry.where.file]
        yield Table("Lexical choices", ("Written", "Entry", "Meaning", "Where", "Rivals"), list(map(_choice, entries)))
        yield Tree("Target tree", _node(tree))


def _node(phrase: Phrase) -> Node:
    head = Node(phrase.category, phrase.head.text.strip(JOINER) or "e" if phrase.head else "e")
    parts = [_node(each) for each in phrase.dependents if isinstance(each, Phrase)]
    place = len(parts) - len(phrase.right)
    return Node(f"{phrase.category}-MAX", "", [*parts[:place], head, *parts[place:]]) if parts else head


def _meaning(lcs: Lcs) -> Node:
    parts = [_meaning(each) for each in (*lcs.arguments, *lcs.modifiers) if each]
    return Node(" ".join([lcs.type, *sorted(lcs.features)]), lcs.primitive, parts)


def _choice(word: Word) -> tuple[str, ...]:
    """The rivals are the entries listed under the same meaning. They have no scores: the first that fits is taken."""
    entry, path = word.entry, Path(word.entry.where.file)
    others = load_lexicon(path.parent.name).words_for(entry.category, key_of(entry)) if entry.meaning else ()
    rivals = dict.fromkeys(each.word for each in others if each.word != entry.word)
    where = f"{path.parent.name}/{path.name}:{entry.where.line}"
    return word.text.strip(JOINER), entry.word, str(entry.meaning or ""), where, ", ".join(list(rivals)[:MOST_RIVALS])
