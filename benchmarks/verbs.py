"""Theta-grid scores and serial verbs, on the sentences of the two papers."""

import re
import tempfile
from collections.abc import Iterator
from pathlib import Path

from measuring import data_folder, print_table, run_mt

from analysis.reanalysers.theta_grids import ThetaGrids
from analysis.reanalysers.theta_grids.chunking import chunkings
from analysis.reanalysers.theta_grids.grids import Verbs, read_grids
from analysis.reanalysers.theta_grids.readings import Reader
from analysis.trained.analyser import load_analyser
from analysis.trained.words import Word
from lexicons.errors import MtError
from lexicons.languages import find_language
from lexicons.languages.folding import fold
from sublanguages.format.catalogue import find_domain
from transfer.chinese.serial_types import DESCRIPTIVE, PIVOT, SENTENTIAL_OBJECT, SENTENTIAL_SUBJECT, SEPARATE
from transfer.chinese.serial_verbs import SerialVerbs
from transfer.plan import Plan

_TYPES = {"i": SEPARATE, "ii": PIVOT, "iii": DESCRIPTIVE, "iv": SENTENTIAL_SUBJECT, "v": SENTENTIAL_OBJECT}
_GRID = re.compile(r'"(\w+)"(?:,| is)? +\$?\+\[([\w ()]+)\]')
_LINKS = {"conj": "=", "xcomp": ">", "ccomp": ">", "csubj": "<"}


def worked_scores(paper: str) -> Iterator[list[str]]:
    for text, body in re.findall(r'【Example \d】\** ?"(.+?)"(.+?)From the above', paper, re.DOTALL):
        verbs = _grids_in(body)
        words = _words(text, verbs)
        best: dict[str, float] = {}
        for chunks in chunkings([(word, 0.0) for word in words], verbs, 0, words[-1].end):
            for reading in Reader(verbs, only_sound=False).readings(chunks):
                names = [clause.verb.head.form for clause in reading.clauses()]
                link = _LINKS.get(reading.relation, "")
                name = f" {link} ".join(names[::-1] if link == "<" else names)
                best[name] = max(best.get(name, 0.0), reading.score)
        theirs = re.findall(r"(?<!-)Score = [^=\n]+= ([\d.]*\d)", body)
        ours = ", ".join(f"{name} {score:.3f}" for name, score in sorted(best.items(), key=lambda each: -each[1]))
        yield [text, ", ".join(sorted(theirs, reverse=True)), ours]


def _grids_in(example: str) -> Verbs:
    """A verb is a noun too if one of the example's cases reads it as one."""
    rows = [
        f"{verb}\t{roles}\t{'yes' if re.search(f'{verb}. (plays as )?a noun', example) else 'no'}"
        for verb, roles in _GRID.findall(example)
    ]
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder) / "grids.tsv"
        path.write_text("\n".join(["verbs\troles\tnoun", *rows]), encoding="utf-8")
        return read_grids(path)


def _words(text: str, verbs: Verbs) -> list[Word]:
    tree = load_analyser("zh").analyse(text.replace(" ", "")).tree
    return [word._replace(upos="VERB", xpos="VV") if word.key in verbs else word for word in tree]


def legal_sentences(paper: str) -> Iterator[tuple[str, str]]:
    """Table 1 says only whether the second verb is subordinate. The row that the paper gets wrong is, by its text."""
    for number, text in re.findall(r"\bS(\d+): (.+)", paper):
        row = re.search(rf"^S{number}\t.*", paper, re.MULTILINE)
        assert row
        yield text.replace(" ", ""), SEPARATE if "v1=v2" in row[0] else f"{PIVOT} or {SENTENTIAL_OBJECT}"


def typed_sentences(paper: str) -> Iterator[tuple[str, str]]:
    for numeral, examples in re.findall(r"^\(([iv]+)\)\t[^\t]+\t(.+)", paper, re.MULTILINE):
        yield from ((text, _TYPES[numeral]) for text in re.findall(r"(\w+) \(", examples))


def report(cases: list[tuple[str, str]], domain: str = "") -> None:
    languages = find_language("zh-Hant"), find_language("en")
    grids, serial = ThetaGrids(*languages), SerialVerbs(*languages)
    for path in find_domain(domain).glob("grids.tsv") if domain else ():
        grids.add_grids(path)
        serial.add_grids(path)
    sentences = [f"{text}。" for text, _ in cases]
    options = ["--domain", domain] if domain else []
    output = run_mt("translate", "--from", "zh-Hant", "--to", "en", *options, text="\n".join(sentences)).output
    rows = []
    for sentence, (_, expected), translation in zip(sentences, cases, output.splitlines(), strict=True):
        analysis = grids.reanalyse(sentence, (), load_analyser("zh").analyse(sentence))
        found = next((link.type for link in serial.links(Plan(fold(sentence), *analysis))), "none")
        rows.append([sentence, expected, found, translation])
    print_table(["sentence", "expected", "ours", "translation"], rows)
    print(f"\n{sum(row[2] in row[1].split(' or ') for row in rows)} of {len(rows)} right\n")


def _legal_domain() -> str:
    try:
        find_domain("legal")
    except MtError:
        return ""
    return "legal"


def main() -> None:
    papers = data_folder(__doc__).parent / "papers"
    theta, serial = ((papers / name).read_text("utf-8") for name in ("theta-grid-parsing.txt", "serial-verbs.txt"))
    print_table(
        ["example", "the paper's scores", "ours (> governs, < is governed by, = beside)"], [*worked_scores(theta)]
    )
    print("\nLin and Soo's twelve sentences, of which they have 11 right\n")
    report([*legal_sentences(theta)], _legal_domain())
    print("Yeh and Lee's examples of the five types\n")
    report([*typed_sentences(serial)])


if __name__ == "__main__":
    main()
