"""A name in characters followed by its Latin spelling in brackets, which English writes once."""

import re

from transfer.chinese.vocabulary import is_kind, vocabulary
from transfer.rules.sentence import Sentence

# An abbreviation in capitals, or a gloss in small letters, adds something and is kept.
_SPELLING = re.compile(r"[(（]\s*((?=[^()（）]*[a-z])[A-ZÀ-Þ][A-Za-zÀ-ɏ.'’&\- ]{1,80})[)）]")


def write_spellings_once(sentence: Sentence) -> None:
    plan = sentence.plan
    for match in _SPELLING.finditer(plan.text):
        inside = [place for place, word in enumerate(plan.tree) if match.start() <= word.start < match.end()]
        if not inside or plan.tree[inside[-1]].end != match.end():
            continue
        name = _name_before(sentence, inside[0], sum(word[0].isupper() for word in match[1].split()))
        whole = range(name.start, inside[-1] + 1)
        if name and plan.verbatim.isdisjoint(whole):
            _write(sentence, whole, name[-1], match[1].strip())


def _name_before(sentence: Sentence, bracket: int, count: int) -> range:
    """The words that say what `count` Latin words do."""
    start = bracket
    is_personal = is_kind("name", sentence, bracket - 1)
    while is_kind("name-part", sentence, start - 1) and not (is_personal and is_kind("office", sentence, start - 1)):
        start -= 1
        count -= not is_kind("bound", sentence, start)
        lacks_name = start == bracket - 1 and not is_personal and is_kind("name", sentence, start - 1)
        if count <= 0 and not is_kind("bound", sentence, start) and not lacks_name:
            break
    while start < bracket and sentence.tree[start].key in vocabulary().lists["and"]:
        start += 1
    return range(start, bracket)


def _write(sentence: Sentence, span: range, head: int, spelling: str) -> None:
    plan = sentence.plan
    sentence.gather(span, head)
    for word in span:
        if word != head:
            for each in list(sentence.dependents[word]):
                if each != head:
                    sentence.hang(each, head)
    plan.fix_span(span[0], span[-1], [spelling])
    plan.tree[head] = plan.tree[head]._replace(upos="PROPN")
    plan.verbatim.add(head)
