"""A small office for the tests of reviewing: a domain, a folder of notices, and the sheet that a run leaves."""

from pathlib import Path

from sublanguages.authoring.creation import create_domain

KNOWN = "The ferry to Central will leave in 5 minutes."
TAI_O, TAI_O_RIGHT = "The ferry to Tai O will leave in 10 minutes.", "往大澳的渡輪將在10分鐘後開出。"
SETTLED, SETTLED_RIGHT = "The fast ferry to Tai O is cancelled.", "往大澳的高速船現已取消。"
LAMMA, LAMMA_DRAFT = "The ferry to Lamma will leave.", "往Lamma的渡輪將開出。"
FILES = {
    "a.txt": f"{KNOWN}\n{TAI_O}\n{SETTLED}\n{LAMMA}\n",
    "b.html": "<h1>The ferry to Mui Wo will leave</h1>\n<p>The ferry to <b>Tai O</b> will leave in 10 minutes.</p>\n",
}
TRANSLATE = ("translate", "in", "-o", "out", "--from", "en", "--to", "zh-Hant", "--domain", "ferries")


def furnish(folder):
    create_domain(folder / "ferries")
    (folder / "in").mkdir()
    for name, text in FILES.items():
        (folder / "in" / name).write_text(text, encoding="utf-8")


def output(name):
    return Path("out", name).read_text(encoding="utf-8")
