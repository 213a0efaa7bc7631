"""The keyboard accelerator of a label, as in `&File` or `檔案(_F)`."""

import re

from lexicons.languages.writing import Writing

_KEY_IN_BRACKETS = re.compile(r" ?[(（]([&_][A-Za-z0-9])[)）]")
# Narrow enough to leave R&D, &amp;, file_name and addresses alone.
_KEY_IN_WORD = re.compile(
    r"(?<!\S)(?:[&_](?=[A-Za-z0-9])|[A-Z][a-z]*[&_](?=[a-z])|[a-z]+&(?=[a-z]))(?=[A-Za-z0-9'-]+[.:…?!,]*(?:\s|$))"
)
_LONGEST_LABEL = 80


def take_accelerator(label: str) -> tuple[str, str]:
    """The label without its keyboard accelerator, and the accelerator with its mark, such as `&F`."""
    if len(label) > _LONGEST_LABEL:
        return label, ""
    if match := _KEY_IN_BRACKETS.search(label):
        return label[: match.start()] + label[match.end() :], match[1]
    if len(matches := list(_KEY_IN_WORD.finditer(label))) == 1:
        mark = matches[0].end() - 1
        return label[:mark] + label[mark + 1 :], label[mark : mark + 2]
    return label, ""


def put_accelerator(label: str, key: str, writing: Writing) -> str:
    """A spaced script marks the letter in a word. Failing that it is added in brackets, before any dots or colon."""
    if not key:
        return label
    if writing.is_spaced:
        for start in ("", r"[^\W\d_]+?"):  # An initial is best. A placeholder is not a word.
            if match := re.search(rf"(?<!\S){start}(?={key[1]}[^\W\d_]*[.:…?!,]*(?:\s|$))", label, re.I):
                return label[: match.end()] + key[0] + label[match.end() :]
    words = label.rstrip(".…:：")
    return f"{words}{' ' if writing.is_spaced else ''}({key.upper()}){label[len(words) :]}"
