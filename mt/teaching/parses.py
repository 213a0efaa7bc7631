"""Storing a user's corrected trees in a domain."""

from pathlib import Path

from analysis.reanalysers.examples.matching import is_same_sentence, sentence_key
from analysis.reanalysers.examples.reading import FORMAT_COMMENT, TAUGHT, Example, examples_in, read_examples
from lexicons.errors import InputError
from mt.files.writing import replacing


def teach_parses(folder: Path, text: str, name: str, dry_run: bool = False) -> list[str]:
    """Check the trees in `text`, which is the file `name`, and store all of them or none. Returns lines to print."""
    lessons = list(examples_in(text, name))
    if not lessons:
        raise InputError(f"{name} has no trees; give CoNLL-U, as 'mt analyze' writes it, or CKIP brackets")
    path = folder / "examples" / TAUGHT
    stored: dict[str, list[Example]] = {}
    for example in read_examples(path) if path.exists() else ():
        stored.setdefault(sentence_key(example.text), []).append(example)
    report = []
    for lesson in lessons:
        alike = stored.setdefault(sentence_key(lesson.text), [])
        earlier = [example for example in alike if is_same_sentence(example, lesson)]
        alike[:] = [*(example for example in alike if example not in earlier), lesson]
        verb = "stored" if not earlier else "unchanged" if earlier[-1].words == lesson.words else "replaced"
        report.append(f"{verb}: {lesson.text}")
    blocks = ["\n".join(example.lines) for alike in stored.values() for example in alike]
    if dry_run:
        return report
    with replacing(path) as file:
        file.write((f"{FORMAT_COMMENT}\n" + "".join(f"{block}\n\n" for block in blocks)).encode())
    return [*report, f"{path} has {len(blocks):,} {'tree' if len(blocks) == 1 else 'trees'}"]
