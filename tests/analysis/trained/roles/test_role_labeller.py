"""Frames of hand-built trees, so that these tests do not move with the parser."""

import random
from functools import cache
from pathlib import Path

import pytest

from analysis.trained.roles import RoleLabeller
from analysis.trained.roles.inventory import ROLES
from analysis.trained.roles.training import train_roles
from analysis.trained.words import Frame, Word
from lexicons.errors import DataError, InputError, UsageError
from lexicons.languages.folding import fold

UPOS = {"NN": "NOUN", "NNP": "PROPN", "PRP": "PRON", "WP": "PRON", "IN": "ADP", "RB": "ADV", "JJ": "ADJ", "CD": "NUM"}
labeller = cache(RoleLabeller.load)


def tree(text: str) -> list[Word]:
    """Words are form[=lemma]/tag/head/relation, with heads counted from 1."""
    words = []
    for item in text.split():
        spelling, tag, head, relation = item.split("/")
        form, _, lemma = spelling.partition("=")
        upos = "AUX" if relation.startswith(("aux", "cop")) else "VERB" if tag[0] == "V" else UPOS.get(tag, "PART")
        words.append(Word(form, 0, 0, fold(form), lemma or form, upos, tag, "", int(head) - 1, relation))
    return words


def frames(text: str) -> list[Frame]:
    return labeller("en" if text.isascii() else "zh").frames(tree(text))


def roles(text: str, which: int = 0) -> dict[str, str]:
    return {tree(text)[argument.head].form: argument.role for argument in frames(text)[which].arguments}


@pytest.mark.parametrize(
    "text",
    [
        "Ann/NNP/2/nsubj gave=give/VBD/0/root Bo/NNP/2/iobj tea/NN/2/obj",
        "Ann/NNP/2/nsubj gave=give/VBD/0/root tea/NN/2/obj to/IN/5/case Bo/NNP/2/obl",
        "tea/NN/3/nsubj:pass was=be/VBD/3/aux:pass given=give/VBN/0/root to/IN/5/case Bo/NNP/3/obl "
        "by/IN/7/case Ann/NNP/3/obl:agent",
    ],
)
def test_paraphrases_have_the_same_deep_roles(text: str) -> None:
    assert roles(text) == {"Ann": "agent", "Bo": "recipient", "tea": "theme"}


@pytest.mark.parametrize(
    "text",
    [
        "他/PRP/2/nsubj 打破/VV/0/root 窗戶/NN/2/obj",
        "他/PRP/4/nsubj 把/IN/3/case 窗戶/NN/4/obl:patient 打破/VV/0/root",
        "窗戶/NN/4/nsubj 被/BB/4/aux:pass 他/PRP/4/nsubj 打破/VV/0/root",
    ],
)
def test_ba_and_bei_have_the_same_deep_roles(text: str) -> None:
    assert roles(text) == {"他": "agent", "窗戶": "theme"}


@pytest.mark.parametrize(
    ("phrase", "role"),
    [
        ("garage/NN/2/obl in/IN/4/case", "place"),
        ("May/NNP/2/obl in/IN/4/case", "time"),
        ("hours=hour/NN/2/obl for/IN/4/case three/CD/4/nummod", "duration"),
        ("John/NNP/2/obl for/IN/4/case", "beneficiary"),
        ("stone/NN/2/obl with/IN/4/case", "instrument"),
        ("Mary/NNP/2/obl with/IN/4/case", "companion"),
        ("carefully/RB/2/advmod", "manner"),
    ],
)
def test_english_outer_roles(phrase: str, role: str) -> None:
    assert frames(f"we/PRP/2/nsubj washed=wash/VBD/0/root it/PRP/2/obj {phrase}")[0].arguments[-1].role == role


@pytest.mark.parametrize(
    ("text", "role"),
    [
        ("在/IN/2/case 車庫/NN/3/obl 洗/VV/0/root", "place"),
        ("昨天/NN/2/nmod:tmod 洗/VV/0/root", "time"),
        ("用/VV/3/advcl 石頭/NN/1/obj 打/VV/0/root", "instrument"),
        ("為/IN/2/case 他/PRP/3/obl 洗/VV/0/root", "beneficiary"),
        ("跑/VV/0/root 得/DEV/1/compound:ext 快/JJ/1/xcomp", "manner"),
    ],
)
def test_chinese_outer_roles(text: str, role: str) -> None:
    assert [argument.role for frame in frames(text) for argument in frame.arguments] == [role]


def test_subjects_are_shared() -> None:
    control = "Ann/NNP/2/nsubj asked=ask/VBD/0/root Bo/NNP/2/iobj to/TO/5/mark sing/VB/2/xcomp"
    assert roles(control, 1) == {"Bo": "agent"}
    assert roles("Ann/NNP/2/nsubj ate=eat/VBD/0/root and/CC/4/cc sang=sing/VBD/2/conj", 1) == {"Ann": "agent"}
    assert roles("man/NN/0/root who/WP/3/nsubj sang=sing/VBD/1/acl:relcl") == {"man": "agent"}
    assert roles("我/PRP/2/nsubj 買/VV/4/acl:relcl 的/DEC/2/mark:rel 書/NN/0/root") == {"我": "agent", "書": "theme"}


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        (
            "I/PRP/3/nsubj am/VBP/3/aux going/VBG/0/root to/TO/5/mark sing/VB/3/xcomp",
            {"predicate": 4, "tense": "future", "aspect": ""},
        ),
        ("I/PRP/2/nsubj had/VBD/0/root to/TO/4/mark go/VB/2/xcomp", {"tense": "past", "modality": "obligation"}),
        ("I/PRP/4/nsubj have/VBP/4/aux been/VBN/4/aux singing/VBG/0/root", {"aspect": "perfect-progressive"}),
        ("do/VB/3/aux n't/RB/3/advmod sing/VB/0/root", {"mood": "imperative", "negated": True}),
        ("is/VBZ/3/cop he/PRP/3/nsubj tall/JJ/0/root ?/./3/punct", {"predicate": 2, "mood": "interrogative"}),
        ("我/PRP/3/nsubj 沒/RB/3/advmod 去/VV/0/root 過/AS/3/aux", {"negated": True, "aspect": "experiential"}),
        ("你/PRP/2/nsubj 去/VV/0/root 不/RB/4/advmod 去/VV/2/conj", {"negated": False, "mood": "interrogative"}),
        ("別/RB/2/advmod 走/VV/0/root", {"negated": True, "mood": "imperative"}),
    ],
)
def test_marking(text: str, expected: dict[str, object]) -> None:
    (frame,) = frames(text)
    assert {name: getattr(frame, name) for name in expected} == expected


def test_reduplication_is_tentative() -> None:
    word = Word("看看", 0, 2, "看看", "看", "VERB", "VV", "Aspect=Tentative", relation="root")
    assert labeller("zh").frames([word]) == [Frame(0, "看", (), aspect="tentative")]


@pytest.mark.parametrize("language", ["en", "zh"])
def test_any_tree_gives_sound_frames(language: str) -> None:
    forms = ["going/VBG", "to/TO", "who/WP", "没有/VV", "用/VV", "被/VV", "去/VV", "不/RB", "tall/JJ", "tea/NN"]
    relations = ["xcomp", "nsubj", "obj", "conj", "acl:relcl", "advcl", "aux:pass", "cop", "case", "advmod", "ccomp"]
    chance = random.Random(1)
    for size in list(range(9)) * 200:
        order = chance.sample(range(1, size + 1), size)
        heads = {word: chance.choice(order[:place] or [0]) for place, word in enumerate(order)}
        words = tree(" ".join(f"{chance.choice(forms)}/{heads[n]}/{chance.choice(relations)}" for n in sorted(order)))
        for frame in labeller(language).frames(words):
            assert all(role in ROLES and head != frame.predicate for role, head, _ in frame.arguments)


def test_mistakes_are_named(tmp_path: Path) -> None:
    with pytest.raises(UsageError, match="no trained analyser for 'de'"):
        RoleLabeller.load("de")
    with pytest.raises(DataError, match="mt train"):
        RoleLabeller.load("en", tmp_path)
    with pytest.raises(InputError, match="propbank-frames"):
        train_roles("en", tmp_path, tmp_path)
