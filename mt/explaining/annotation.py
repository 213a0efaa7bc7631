"""Analysing a user's text or words, and writing the result as CoNLL-U with case roles in MISC."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence

from analysis.chinese.segmentation.compounds import find_compounds
from analysis.reanalysers.examples.reading import REMARK
from analysis.text.sentences import split_sentences
from analysis.trained.analyser import Analysis, Reanalyser, load_analyser
from analysis.trained.conllu import COLUMNS, Annotated
from analysis.trained.words import Frame, Word
from lexicons.languages import find_language
from mt.pipeline.masking import Masked
from transfer.terms.glossary import Glossary

_OURS = {"Frame", "Roles", "Tense", "Aspect", "Voice", "Polarity", "Modality", "Mood", "Compound"}


def annotate_text(
    lines: Iterable[str], family: str, glossary: Glossary, split: bool, reanalysers: Sequence[Reanalyser] = ()
) -> Iterator[str]:
    """One CoNLL-U sentence for each line, or with `split`, for each sentence of a line."""
    number = 0
    for line in lines:
        masked = Masked((" ".join(line.split()),), find_language(family), glossary.has, as_typed=True)
        unbroken = [term[:2] for term in glossary.find(masked.text)] if split else []
        sentences = [each.text for each in split_sentences(masked.text, unbroken)] if split else [masked.text]
        for text in filter(None, sentences):
            whole = [term[:2] for term in glossary.find(text)]
            (tree, frames), remarks = _revised(text, whole, load_analyser(family).analyse(text, whole), reanalysers)
            rows = [[str(place), masked.restore(word.form), *"_" * (COLUMNS - 2)] for place, word in enumerate(tree, 1)]
            for row, word in zip(rows, tree, strict=True):
                row[-1] = "SpaceAfter=No" if text[word.end : word.end + 1].strip() else "_"
            tree = [word._replace(lemma=masked.restore(word.lemma)) for word in tree]
            if tree:
                number += 1
                comments = [f"# sent_id = {number}", f"# text = {masked.restore(text)}", *remarks]
                yield _written(comments, rows, Analysis(tree, frames))


def annotate_words(
    sentences: Iterable[Annotated], family: str, reanalysers: Sequence[Reanalyser] = ()
) -> Iterator[str]:
    """The given words, comments and multiword tokens are kept. All else is predicted afresh."""
    for sentence in sentences:
        bare = [Word(word.form, word.start, word.end, word.key) for word in sentence.words]
        # Empty nodes belong to enhanced dependencies, which are not predicted.
        rows = [row for row in sentence.rows if "." not in row[0]]
        whole = [(word.start, word.end) for word in bare]
        analysis, remarks = _revised(sentence.text, whole, load_analyser(family).analyse_words(bare), reanalysers)
        comments = [line for line in sentence.comments if not line.startswith(REMARK)]
        yield _written([*comments, *remarks], rows, analysis)


def _revised(
    text: str, whole: Sequence[tuple[int, int]], analysis: Analysis, reanalysers: Sequence[Reanalyser]
) -> tuple[Analysis, list[str]]:
    """The analysis after what a domain was taught, and a comment for each change."""
    remarks = []
    for reanalyser in reanalysers:
        analysis = reanalyser.reanalyse(text, whole, analysis)
        if note := getattr(reanalyser, "note", ""):
            remarks.append(REMARK + note)
    return analysis, remarks


def _written(comments: Sequence[str], rows: Sequence[Sequence[str]], analysis: Analysis) -> str:
    notes = _notes(analysis.frames)
    for compound in find_compounds(analysis.tree):
        notes[compound.last - 1].append(f"Compound={compound.first + 1}-{compound.last}")
    lines = list(comments)
    for row in rows:
        if row[0].isdecimal():
            place = int(row[0]) - 1
            word = analysis.tree[place]
            kept = [note for note in row[-1].split("|") if note != "_" and note.partition("=")[0] not in _OURS]
            predicted = [word.lemma or row[1], word.upos, word.xpos, word.features, str(word.head + 1), word.relation]
            row = [*row[:2], *predicted, "", "|".join(kept + notes[place])]
        lines.append("\t".join(value or "_" for value in row))
    return "\n".join(lines) + "\n\n"


def _notes(frames: Sequence[Frame]) -> dict[int, list[str]]:
    notes: dict[int, list[str]] = defaultdict(list)
    roles: dict[int, list[str]] = defaultdict(list)
    for frame in frames:
        features = {
            "Frame": "_".join(frame.lemma.replace("|", " ").split()),
            "Tense": frame.tense,
            "Aspect": frame.aspect,
            "Voice": frame.voice,
            "Polarity": "negative" if frame.negated else "",
            "Modality": frame.modality,
            "Mood": frame.mood,
        }
        notes[frame.predicate] += [f"{name}={value}" for name, value in features.items() if value]
        for argument in frame.arguments:
            roles[argument.head].append(f"{frame.predicate + 1}:{argument.role}")
    for place, held in roles.items():
        notes[place].append(f"Roles={','.join(held)}")
    return notes
