"""Words that come twice running, as when two learned rules each took them for their own."""

from collections.abc import Iterator

from analysis.text.tokens import tokenize

_SHORTEST, _LONGEST = 2, 8


def stutters(source: str, translation: str) -> list[str]:
    if any(_repeats(source)):
        return []
    return [f"'{words}' is repeated" for words in _repeats(translation)][:1]


def _repeats(text: str) -> Iterator[str]:
    tokens = tokenize(text)
    keys = [token.key for token in tokens]
    for size in range(_SHORTEST, _LONGEST + 1):
        for start in range(len(keys) - 2 * size + 1):
            run = keys[start : start + size]
            if run == keys[start + size : start + 2 * size] and any(map(str.isalpha, run)):
                yield text[tokens[start].start : tokens[start + size - 1].end]
