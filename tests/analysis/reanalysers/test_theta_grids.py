"""The scoring function, the grid tables, and the repairs that they bring about."""

import gzip
from pathlib import Path

import pytest
from hypothesis import given, seed, settings
from hypothesis import strategies as st

from analysis.reanalysers.theta_grids import ThetaGrids, train_grids
from analysis.reanalysers.theta_grids.chunking import chunkings
from analysis.reanalysers.theta_grids.grids import FORMAT, TRAINED, Verbs, read_grids, shipped_grids
from analysis.reanalysers.theta_grids.readings import Reader
from analysis.trained.analyser import Analysis, load_analyser
from analysis.trained.words import ROOT, Word
from lexicons.errors import DataError
from lexicons.languages import find_language

_TAGS = {"n": ("NOUN", "NN"), "v": ("VERB", "VV"), "d": ("ADV", "RB"), "p": ("ADP", "IN"), "r": ("PRON", "PRP")}


def _stage() -> ThetaGrids:
    return ThetaGrids(find_language("zh"), find_language("en"))


def _words(tagged: str) -> list[Word]:
    """From `form/tag`, or `form/tag/head/relation`."""
    words: list[Word] = []
    for form, tag, *arc in (each.split("/") for each in tagged.split()):
        start = words[-1].end if words else 0
        word = Word(form, start, start + len(form), form, form, *_TAGS[tag])
        words.append(word._replace(head=int(arc[0]), relation=arc[1]) if arc else word)
    return words


def _table(folder: Path, *rows: str) -> Path:
    path = folder / "grids.tsv"
    path.write_text("\n".join(["verbs\troles\tnoun\tsubcategorisation", *rows]), encoding="utf-8")
    return path


def _scores(tagged: str, verbs: Verbs) -> dict[str, float]:
    words, best = _words(tagged), {}
    for chunks in chunkings([(word, 0.0) for word in words], verbs, 0, words[-1].end):
        for reading in Reader(verbs, only_sound=False).readings(chunks):
            name = f" {reading.relation} ".join(clause.verb.head.key for clause in reading.clauses())
            best[name] = max(best.get(name, 0.0), reading.score)
    return best


def _repaired(parsed: str, stage: ThetaGrids | None = None) -> str:
    words = _words(parsed)
    tree = (stage or _stage()).reanalyse("".join(word.form for word in words), (), Analysis(words, [])).tree
    return " ".join(f"{word.key}/{word.upos}/{word.relation}" for word in tree)


def test_a_second_verb_scores_best_as_a_noun(tmp_path: Path) -> None:
    verbs = read_grids(_table(tmp_path, "发出\tTh Ag", "警告\tTh (Pd) Ag\tyes"))
    expected = {"发出": 1.0, "发出 conj 警告": 0.45, "警告 csubj 发出": 0.35, "发出 xcomp 警告": 0.1875}
    assert _scores("老师/n 再次/d 发出/v 警告/v", verbs) == pytest.approx(expected)


def test_a_second_verb_scores_best_as_subordinate(tmp_path: Path) -> None:
    verbs = read_grids(_table(tmp_path, "要求\t(Th) Pe Ag\tyes", "合作\tAg (Ag)\tyes"))
    expected = {"要求 xcomp 合作": 0.535, "合作": 0.5, "要求 conj 合作": 0.402, "要求": 0.15, "合作 csubj 要求": 0.067}
    assert _scores("要求/v 跟/p 邻居/n 合作/v", verbs) == pytest.approx(expected, abs=0.0025)


def test_a_compound_that_ends_in_an_action_is_no_agent() -> None:
    scores = _scores("学生/n 计划/v 参观/v 工厂/n", shipped_grids())
    assert scores["计划 xcomp 参观"] == 1 > scores["参观"]


@pytest.mark.parametrize(
    ("parsed", "expected"),
    [
        ("她/r/1/nmod 昨天/n/2/nsubj 买/v/-1/root 面包/n/2/obj", "她/PRON/nsubj"),
        ("警察/n/1/nmod 检查/n/2/nmod 行李/n/-1/root", "检查/VERB/root"),
        ("老板/n/2/nmod 要求/n/2/nmod 司机/n/3/nsubj 修理/v/-1/root 汽车/n/3/obj", "司机/NOUN/obj 修理/VERB/xcomp"),
        ("他用/n/1/nmod 铅笔/n/2/nsubj 写/v/-1/root 名字/n/2/obj", "他/PRON/nsubj 用"),
    ],
    ids=["pronoun as modifier", "verb as noun", "verb in a compound", "false word"],
)
def test_blunders_are_repaired(parsed: str, expected: str) -> None:
    assert expected in _repaired(parsed)


def test_a_sound_analysis_is_left_alone() -> None:
    analysis = Analysis(_words("我/r/1/nmod 妈妈/n/2/nsubj 买/v/-1/root 面包/n/2/obj"), [])
    assert _stage().reanalyse("我妈妈买面包", (), analysis) is analysis


@pytest.mark.parametrize(
    ("text", "right", "wrong"),
    [
        ("给我老板写信。", "写信 root", "老板 nsubj"),
        ("他计划给我写一封信。", "我 obl 写", "我 obl 计划"),
        ("护士止住了血。", "止住 root", "住 conj"),
        ("钥匙在桌上。", "桌上 obj", "上 case"),
        ("他不理解老师想做什么。", "老师 nsubj", "老师 obj"),
    ],
    ids=["noun after a pronoun", "phrase before a second verb", "verb and result", "localiser", "clause as object"],
)
def test_a_repair_does_no_harm(text, right, wrong):
    tree = _stage().reanalyse(text, (), load_analyser("zh").analyse(text)).tree
    arcs = ", ".join(f"{word.key} {word.relation} {tree[word.head].key}" for word in tree)
    assert right in arcs
    assert wrong not in arcs


def test_a_subordinate_clause_is_left_alone():
    parsed = "她/r/1/nsubj 洗/v/4/advcl 衣服/n/1/obj 以后/p/1/mark 写/v/-1/root 作业/n/4/obj"
    assert "洗/VERB/advcl 衣服/NOUN/obj 以后/ADP/mark" in _repaired(parsed)


def test_added_grids_belong_to_one_stage(tmp_path: Path) -> None:
    stage, parsed = _stage(), "医生/n/1/nmod 缝合/n/2/nmod 伤口/n/-1/root"
    stage.add_grids(_table(tmp_path, "縫合\tAg Th"))
    assert "缝合/VERB" in _repaired(parsed, stage)
    assert "缝合/NOUN" in _repaired(parsed)


@pytest.mark.parametrize(
    "row", ["缝\tAg Thh", "缝\tAg (Th", "缝\tAg /", "缝", "\tAg", "缝\tAg\tno\tpivot", "缝\tAg\tperhaps"]
)
def test_mistakes_in_a_table_are_located(tmp_path: Path, row: str) -> None:
    with pytest.raises(DataError, match=r"grids\.tsv:2: "):
        _stage().add_grids(_table(tmp_path, row))


def test_training_tells_obligatory_from_optional(tmp_path: Path) -> None:
    def sentence(verb: str, has_object: bool) -> str:
        rows = [("他", "PRON", 2, "nsubj"), (verb, "VERB", 0, "root"), ("饭", "NOUN", 2, "obj")][: 2 + has_object]
        return "".join(f"{n}\t{w}\t{w}\t{t}\t_\t_\t{h}\t{r}\t_\t_\n" for n, (w, t, h, r) in enumerate(rows, 1))

    text = "\n".join([sentence("盛", True), sentence("吃", True), sentence("吃", False), sentence("吃", False)])
    (tmp_path / "treebanks").mkdir()
    for name in ("gsd-ud-train", "hk-ud-test", "cfl-ud-test", "pud-ud-test"):
        (tmp_path / "treebanks" / f"zh_{name}.conllu.gz").write_bytes(gzip.compress(text.encode()))
    train_grids(tmp_path, tmp_path)
    assert (tmp_path / TRAINED).read_text(encoding="utf-8").startswith(FORMAT)
    verbs = read_grids(tmp_path / TRAINED)
    assert [verbs[verb].grids[0][1].is_obligatory for verb in ("盛", "吃")] == [True, False]


_PIECES = "我 他 用 书 放 在 去 学校 要求 老师 研究 买 了 的 很 难 昨天 一个 把 跟 ， 。 吗 A 3"


@seed(1)
@settings(max_examples=150, deadline=None)
@given(st.lists(st.sampled_from(_PIECES.split()) | st.text(max_size=2), max_size=12).map("".join))
def test_any_text_gives_a_projective_tree(text: str) -> None:
    analysis = load_analyser("zh").analyse(text)
    tree = _stage().reanalyse(text, (), analysis).tree
    assert "".join(word.form for word in tree) == "".join(word.form for word in analysis.tree)
    assert sum(word.head == ROOT for word in tree) == bool(tree)
    arcs = [sorted((place, word.head)) for place, word in enumerate(tree)]
    assert not any(a < c < b < d for a, b in arcs for c, d in arcs)
