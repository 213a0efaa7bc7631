"""From the definitions of CC-CEDICT to plain English glosses."""

import re

from lexicons.dictionary.tables import DATA, read_written

_BRACKETS = re.compile(r"\([^()]*\)|\[[^\[\]]*\]")
_CHINESE = re.compile(r"\S*[\u3400-\u9fff]\S*$")
_PLAIN = re.compile(r"[A-Za-z0-9À-ž][A-Za-z0-9À-ž' .-]*")
_LONGEST_GLOSS = 8  # words; more is an explanation
_SHORT_GLOSS = 4


class Senses:
    """Strips a definition of its notes, by the patterns in `cedict-notes.tsv`."""

    def __init__(self) -> None:
        patterns = {
            name: re.compile(text) for name, text in read_written(DATA / "cedict-notes.tsv", "name", "pattern").items()
        }
        self._note = patterns["note"]
        self._marked = patterns["marked"]
        self._filler = patterns["filler"]
        self._reference = patterns["reference"]

    def glosses(self, definitions: list[str]) -> list[str]:
        """Return the glosses in a word's definitions (one for each reading), likeliest first."""
        # With nothing else to go by, the reading with most senses is the commonest.
        readings = sorted(definitions, key=lambda definition: -definition.count("/"))
        senses = [sense for reading in readings for sense in reading.split("/")]
        senses.sort(key=lambda sense: bool(self._marked.search(sense)))
        glosses = dict.fromkeys(gloss for sense in senses for gloss in self._clean(sense))
        return sorted(glosses, key=lambda gloss: gloss.count(" ") >= _SHORT_GLOSS)

    def referent(self, definitions: list[str]) -> str | None:
        """Return the word that a definition such as "variant of ..." points to."""
        match = self._reference.search("/".join(definitions))
        return match[1] if match else None

    def _clean(self, sense: str) -> list[str]:
        # Twice, because brackets nest.
        bare = _BRACKETS.sub("", _BRACKETS.sub("", sense)).strip()
        if self._note.search(bare):
            return []
        glosses = []
        for part in bare.split(";"):
            head = part.partition(", ")[0].strip()
            # A name is often followed by its full Chinese form.
            words = self._filler.sub("", _CHINESE.sub("", head) if head[:1].isupper() else head).split()
            # One filler may hide another: "sth to strive for".
            words = self._filler.sub("", " ".join(words)).split()
            gloss = " ".join(words).strip("?!. ")
            if len(words) <= _LONGEST_GLOSS and _PLAIN.fullmatch(gloss):
                glosses.append(gloss)
        return glosses
