"""A correction as it would read with its dates and times in the domain's style, which the grammar can recognise."""

from lexicons.values import reader_of
from sublanguages.engine.styling import Styling
from transfer.synchronous.compiler import Direction


def in_house_style(translation: str, direction: Direction) -> str:
    writer = Styling(direction).writer()
    for value in reversed(reader_of(direction.target).find(translation)):
        meaning = value.meanings[0]
        if meaning.kind in ("date", "clock") and not value.is_soft and (written := writer.write(meaning)):
            translation = translation[: value.start] + written + translation[value.end :]
    return translation
