"""Loading each layout, and using a model from every part of mt. The models are real, but tiny."""

import json
import shutil
import sys
import zipfile
from pathlib import Path

import pytest
from tiny_models import argos, packed, pieces, write_model, write_network

import mt
from lexicons.languages import find_language
from mt.batch.parcel import Parcel
from mt.files import containers
from mt.recipes.assembling import Pipelines
from mt.recipes.settings import Settings
from mt.server.answering import Answerer
from mt.server.jobs import Choice, Translate
from mt.server.offer import Offer

WORDS = pieces(The="Die", ferry="Fähre", waits="wartet", at="bei")
TEXT, GERMAN = "The ferry waits at {0}.", "Die Fähre wartet bei {0}."
OPUS = ["source.spm", "target.spm"]
SETTINGS = "source: en\ntarget: de\n"


def argos_with_bpe(folder):
    merges = "#version: 0.2\nT h\nTh e</w>\na t</w>\nf e\nfe r\nfer r\nferr y</w>\nw a\nwa i\nwai t\nwait s</w>\n"
    dictionary = {word[1:]: translation[1:] for word, translation in WORDS.items()}
    write_network(folder / "model", dictionary, tokens=["Z@@", "X@@"], add_source_eos=True)
    (folder / "bpe.model").write_text(merges)
    (folder / "metadata.json").write_text('{"from_code": "en", "to_code": "de"}')
    return folder


def argos_with_target_prefix(folder):
    files = {"metadata.json": {"from_code": "en", "to_code": "de", "target_prefix": "__de__"}}
    options = {"tokens": ["__de__"], "skipped": -1, "add_source_eos": True}
    return write_model(folder, WORDS, ["sentencepiece.model"], files, "model", **options)


LAYOUTS = {
    "argos": lambda folder: argos(folder, WORDS),
    "argos, packed": lambda folder: packed(argos(folder, WORDS)),
    "argos, unzipped": lambda folder: argos(folder / "en_de", WORDS).parent,
    "argos with a target prefix": argos_with_target_prefix,
    "argos with bpe": argos_with_bpe,
    "opus from marian": lambda folder: write_model(folder, WORDS, OPUS, {"mt.yaml": SETTINGS}, add_source_eos=True),
    "opus from transformers": lambda folder: write_model(
        folder, WORDS, OPUS, {"tokenizer_config.json": {"source_lang": "eng", "target_lang": "deu"}}
    ),
    "opus for several targets": lambda folder: write_model(
        folder, WORDS, OPUS, {"mt.yaml": "source: en"}, tokens=[">>nld<<", ">>deu<<"], skipped=1
    ),
    "nllb": lambda folder: write_model(folder, WORDS, ["sentencepiece.bpe.model"], tokens=["eng_Latn", "deu_Latn"]),
    "t5": lambda folder: write_model(
        folder,
        WORDS | pieces(German="x"),
        ["spiece.model"],
        {"mt.yaml": f"{SETTINGS}prefix: '{{target}}: '"},
        skipped=2,
    ),
}


@pytest.fixture(scope="module")
def model(tmp_path_factory):
    return argos(tmp_path_factory.mktemp("models") / "en_de", WORDS)


@pytest.mark.parametrize("layout", LAYOUTS)
def test_each_layout_gets_its_language_tokens_and_end_mark(layout, tmp_path):
    (segment,) = mt.Translator(target="de", neural=LAYOUTS[layout](tmp_path / "model")).translate(TEXT).segments
    assert (segment.translation, segment.route, segment.warnings) == (GERMAN, "neural", ())
    assert segment.needs_review


@pytest.mark.parametrize(
    ("tokeniser", "tokens", "source", "target", "openings"),
    [
        (OPUS, [">>cmn<<", ">>cmn_Hant<<", ">>cmn_Hans<<", ">>yue<<"], "en", "zh", ([">>cmn_Hans<<"], [])),
        (OPUS, [">>cmn<<", ">>cmn_Hant<<", ">>cmn_Hans<<", ">>yue<<"], "en", "zh-HK", ([">>cmn_Hant<<"], [])),
        (["sentencepiece.bpe.model"], ["eng_Latn", "arb_Latn", "arb_Arab"], "ar", "en", (["arb_Arab"], ["eng_Latn"])),
        (["sentencepiece.bpe.model"], ["fra_Latn", "zho_Hant", "yue_Hant"], "fr", "yue", (["fra_Latn"], ["yue_Hant"])),
    ],
)  # fmt: skip
def test_the_token_is_that_of_the_variety(tokeniser, tokens, source, target, openings, tmp_path, monkeypatch):
    import ctranslate2

    asked = []

    class Recording(ctranslate2.Translator):
        def translate_batch(self, sources, target_prefix, **options):
            asked.append((sources[0][:1], target_prefix[0] if target_prefix else []))
            return super().translate_batch(sources, target_prefix=target_prefix, **options)

    monkeypatch.setattr(ctranslate2, "Translator", Recording)
    folder = write_model(tmp_path / "model", WORDS, tokeniser, {"mt.yaml": f"source: {source}"}, tokens=tokens)
    (tmp_path / "recipe.yaml").write_text("routes: [neural]\nglosser: copy")
    mt.Translator(source=source, target=target, neural=folder, recipe=tmp_path / "recipe.yaml").translate("The ferry")
    assert asked[0] == openings


def test_a_pair_that_only_the_model_has(cli, tmp_path):
    folder = argos(tmp_path / "sv_fi", pieces(Färjan="Lautta", väntar="odottaa"), "sv", "fi")
    assert cli("translate", "--to", "fi", "--neural", folder, stdin="Färjan väntar.\n").out == "Lautta odottaa.\n"


def test_jobs_write_the_same_as_one_process(cli, model):
    text = "".join(f"The ferry waits at {number}.\n" for number in range(40))
    one, two = (cli("translate", "--to", "de", "--neural", model, "--jobs", jobs, stdin=text).out for jobs in (1, 2))
    assert one == two == text.replace("The ferry waits at", "Die Fähre wartet bei")


def test_a_cluster_is_sent_the_model(model, tmp_path):
    package = packed(shutil.copytree(model, tmp_path / "copy"))
    parcel = Parcel.of(Settings.read("en", "de", neural=package))
    package.unlink()
    (translated,) = Pipelines(parcel.opened(tmp_path / "worker"))[find_language("en")].translate([(TEXT,)])
    assert translated.result.translation == GERMAN


def test_evaluate_and_explain(cli, model, tmp_path):
    (tmp_path / "pairs.tsv").write_text(f"{TEXT}\t{GERMAN}\n", encoding="utf-8")
    options = ("--to", "de", "--neural", model)
    record = json.loads(cli("evaluate", tmp_path / "pairs.tsv", *options, "--json", "--no-ter").out)
    assert (record["routes"], record["chrf"]) == ({"neural": 1}, 100)
    assert "The model read: The ferry waits at ZX1." in cli("explain", TEXT, *options).out


def test_a_review_drafts_with_the_runs_model_or_another(cli, model, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    Path("in.txt").write_text(TEXT)
    mt.translate_files("in.txt", "out.txt", target="de", neural=model, review="sheet.tsv")
    assert cli("review", "sheet.tsv", "--apply").status == 0
    assert Path("out.txt").read_text(encoding="utf-8") == GERMAN
    other = argos(tmp_path / "other", WORDS | pieces(waits="liegt"))
    assert cli("review", "sheet.tsv", "--apply", "--neural", other).status == 0
    assert Path("out.txt").read_text(encoding="utf-8") == "Die Fähre liegt bei {0}."


def test_the_server_takes_the_model_that_has_the_pair(model, tmp_path):
    swedish = argos(tmp_path / "en_sv", pieces(The="Den", ferry="färjan"), "en", "sv")
    offer = Offer.read(neural=[swedish, model])
    assert "sv" in offer.targets_for(find_language("en"))
    for target, expected in (("de", "Die Fähre"), ("sv", "Den färjan")):
        choice = Choice(source=None, target=offer.language_named(target), domain=None)
        (answer,) = Answerer(offer).answer(Translate(["The ferry"], choice, is_html=False, alternatives=0))
        assert answer[0] == expected


def remove(name):
    return lambda folder: (folder / name).unlink()


def write(name, content):
    return lambda folder: (folder / name).write_text(content)


@pytest.mark.parametrize(
    ("damage", "cause"),
    [
        (shutil.rmtree, "does not exist"),
        (remove("model/model.bin"), "has no model/model.bin"),
        (remove("sentencepiece.model"), "has no tokeniser"),
        (remove("model/shared_vocabulary.json"), "shared_vocabulary.json"),
        (write("model/model.bin", "text"), "model.bin cannot be loaded"),
        (write("sentencepiece.model", "text"), "sentencepiece.model is damaged"),
        (write("sentencepiece.model", ""), "sentencepiece.model is damaged"),
        (write("metadata.json", "[1]"), "metadata.json is damaged"),
        (write("metadata.json", "{}"), "'source: LANG'"),
        (write("mt.yaml", "target: fr"), "does not translate into de; it has en to fr"),
        (write("mt.yaml", "source: fr"), "the text seems to be English"),
        (write("mt.yaml", "prefx: a"), "did you mean 'prefix'"),
        (write("mt.yaml", "beam: 0.5"), "whole number"),
        (write("mt.yaml", "format: 2"), "format 2 is not known"),
    ],
)
def test_a_wrong_model_gets_one_line(cli, model, tmp_path, damage, cause):
    damage(folder := shutil.copytree(model, tmp_path / "copy"))
    status, out, err = cli(
        "translate", "--to", "de", "--neural", folder, stdin="The ferry is at the pier and it waits.\n"
    )
    assert status in (1, 2) and not out
    assert cause in err and err.count("\n") == 1


def test_wrong_usage_gets_one_line(cli, model, tmp_path, monkeypatch):
    def complaint(*options):
        status, _, err = cli("translate", "--from", "en", "--to", "de", *options)
        assert status == 2
        return err

    (tmp_path / "recipe.yaml").write_text("routes: [gloss]")
    (tmp_path / "model.safetensors").touch()
    assert "name one with --neural" in complaint("--route", "neural")
    assert "no route 'neural'" in complaint("--neural", model, "--recipe", tmp_path / "recipe.yaml")
    assert "is not converted" in complaint("--neural", tmp_path)
    assert "neither a folder nor" in complaint("--neural", tmp_path / "recipe.yaml")
    monkeypatch.setitem(sys.modules, "ctranslate2", None)
    assert "the extra 'neural'" in complaint("--neural", model)


def test_a_package_writes_nothing_and_keeps_to_the_limit(model, tmp_path, monkeypatch):
    package = packed(shutil.copytree(model, tmp_path / "copy"))
    with zipfile.ZipFile(package, "a") as archive:
        archive.writestr("../escaped.txt", "text")
    before = set(tmp_path.parent.glob("*")) | set(tmp_path.rglob("*"))
    assert mt.translate(TEXT, target="de", neural=package) == GERMAN
    assert set(tmp_path.parent.glob("*")) | set(tmp_path.rglob("*")) == before
    monkeypatch.setattr(containers, "MAX_DOCUMENT", 1000)
    with pytest.raises(mt.DataError, match="over the limit"):
        mt.Translator(target="de", neural=package)
