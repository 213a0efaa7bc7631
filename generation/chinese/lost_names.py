"""A name that the table translated as a dot or as nothing, having learned it from badly aligned text, is kept."""

from generation.english.lexicon import entry
from lexicons.languages import Language
from transfer.plan import Plan, TargetWord


class LostNames:
    def __init__(self, source: Language, target: Language) -> None:
        pass

    def finish(self, words: list[TargetWord], plan: Plan) -> list[TargetWord]:
        names = [place for place, word in enumerate(plan.tree) if word.upos == "PROPN" and word.form[0].isupper()]
        if not names:
            return words
        translated = {
            source
            for word in words
            if any(map(str.isalnum, word.text)) and not word.is_marker
            for source in word.sources
        }
        for place in names:
            # An ordinary word, as the City of New York City, may well have no translation of its own.
            if place in translated or place in plan.fixed or entry(plan.tree[place].key).kinds:
                continue
            words = [word for word in words if word.sources != (place,) or any(map(str.isalnum, word.text))]
            words.insert(_place_for(place, words), TargetWord(plan.tree[place].form, (place,), place))
            plan.fixed[place] = (plan.tree[place].form,)
            plan.verbatim.add(place)
            plan.unknown.add(place)
        return words


def _place_for(name: int, words: list[TargetWord]) -> int:
    """Next to the translation of the nearest source word."""
    distances = [
        (abs(source - name), source < name, index + (source < name))
        for index, word in enumerate(words)
        for source in word.sources
    ]
    return min(distances)[2] if distances else len(words)
