import json
import random
import re
import subprocess
import sys

import pytest
from hypothesis import given
from hypothesis import strategies as st
from sacrebleu.metrics.lib_ter import translation_edit_rate

from mt.evaluation.edit_rate import count_edits

SENTENCES = {
    "zh-Hans": "明天 早上 有雾 ， 渡轮 改在 9:30 开出 ， 请 乘客 留意 App 的 通知 。",
    "zh-Hant": "明天 早上 有霧 ， 渡輪 改在 9:30 開出 ， 請 乘客 留意 App 的 通知 。",
    "yue": "聽朝 有霧 ， 啲 船 改咗 喺 9:30 開 ， 唔該 大家 睇吓 個 App 。",
    "en": "The ferry won't leave at 9:30, and the passengers are asked to wait in the hall.",
    "es": "El barco no sale a las 9:30, y los niños de la escuela esperan en el salón.",
    "de": "Die Fähre fährt nicht um 9:30, und die Gäste warten mit dem Gepäck in der Halle.",
}


def write_versions(folder, target):
    """A source, two references and two systems, each a sentence with its words dropped and moved at random."""
    chance, chinese = random.Random(target), target not in ("en", "es", "de")
    for name, noise in {"source": 0, "ref1": 0.1, "ref2": 0.2, "a": 0.2, "b": 0.25}.items():
        lines = []
        for _ in range(12):
            words = [word for word in SENTENCES[target].split() if chance.random() >= noise]
            cut = chance.randrange(len(words)) if chance.random() < 2 * noise else 0
            lines.append(("" if chinese else " ").join(words[cut:] + words[:cut]))
        if name == "b":
            lines[3] = ""
        (folder / name).write_text("\n".join(lines) + "\n", encoding="utf-8")
    return ["-tok", "zh", "--ter-normalized", "--ter-asian-support"] if chinese else []


@pytest.fixture
def command(monkeypatch, tmp_path):
    """Run sacreBLEU's command line."""
    monkeypatch.chdir(tmp_path)
    monkeypatch.delenv("SACREBLEU_SEED", raising=False)

    def run(*arguments):
        line = [sys.executable, "-m", "sacrebleu", "-m", "bleu", "chrf", "ter", "-w", "2", "-nc", *arguments]
        return subprocess.run(line, capture_output=True, check=True, encoding="utf-8").stdout

    return run


@pytest.mark.parametrize("target", SENTENCES)
def test_two_systems_and_two_references(cli, command, tmp_path, target):
    options = write_versions(tmp_path, target)
    files = ["--source", "source", "--reference", "ref1", "--reference", "ref2", "--hypothesis", "a"]
    report = json.loads(cli("evaluate", *files, "--hypothesis", "b", "--to", target, "--json").out)
    theirs = command(*options, "--paired-bs", "-f", "text", "-i", "a", "b", "--", "ref1", "ref2")

    ours = [system[metric] for system in report["systems"] for metric in ("bleu", "chrf", "ter")]
    assert [f"{each['score']:.2f} ({each['mean']:.2f} ± {each['ci']:.2f})" for each in ours] == re.findall(
        r"[\d.]+ \([\d.]+ ± [\d.]+\)", theirs
    )
    assert [f"{each['p_value']:.4f}" for each in ours[3:]] == re.findall(r"\(p = ([\d.]+)\)", theirs)
    assert list(report["signatures"].values()) == re.findall(r"nrefs:\S+", theirs.replace("bs:1000|seed:12345|", ""))


def test_one_system(cli, command, tmp_path):
    options = write_versions(tmp_path, "yue")
    files = ["--source", "source", "--reference", "ref1", "--hypothesis", "b"]
    report = json.loads(cli("evaluate", *files, "--to", "yue", "--json").out)
    theirs = json.loads(command(*options, "--confidence", "-i", "b", "--", "ref1"))
    for metric, each in zip(("bleu", "chrf", "ter"), theirs, strict=True):
        expected = {"score": each["score"], "mean": each["confidence_mean"], "ci": each["confidence_var"]}
        assert (report[metric], report["systems"][0][metric]) == (each["score"], expected)


words = st.lists(st.sampled_from("abcdef"), max_size=14)


@given(words, words)
def test_edits_are_counted_as_sacrebleu_counts_them(hypothesis, reference):
    assert count_edits(hypothesis, reference) == translation_edit_rate(hypothesis, reference)[0]


@pytest.mark.parametrize("lengths", [(1, 130), (2, 101), (130, 2), (70, 75), (30, 90), (90, 30)])
def test_edits_agree_where_the_band_leaves_cells_out(lengths):
    chance = random.Random(1)
    hypothesis, reference = ([str(chance.randrange(60)) for _ in range(length)] for length in lengths)
    assert count_edits(hypothesis, reference) == translation_edit_rate(hypothesis, reference)[0]
