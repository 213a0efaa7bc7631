"""Words that come twice running, as when two learned rules each took them for their own."""

from collections.abc import Iterator

from analysis.text.tokens import tokenize

_LONGEST = 8


def stutters(source: str, translation: str) -> list[str]:
    if any(_repeats(source)):
        return []
    return [f"'{words}' is repeated" for words in _repeats(translation)][:1]


def _repeats(text: str) -> Iterator[str]:
    tokens = tokenize(text)
    keys = [token.key for token in tokens]
    for size in range(1, _LONGEST + 1):
        for start in range(len(keys) - 2 * size + 1):
            run = keys[start : start + size]
            is_one_character = len("".join(run)) == 1  # it may end one word and begin the next
            if run == keys[start + size : start + 2 * size] and not is_one_character and any(map(str.isalpha, run)):
                yield text[tokens[start].start : tokens[start + size - 1].end]
