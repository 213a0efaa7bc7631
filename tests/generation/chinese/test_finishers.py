import pytest

from analysis.trained.words import Frame, Word
from generation.chinese.cantonese import Cantonese
from generation.chinese.classifiers import Classifiers
from generation.chinese.negation import Negation
from generation.chinese.questions import Questions
from generation.chinese.script import Script
from lexicons.languages import find_language
from lexicons.languages.chinese.cantonese import cantonese_words
from transfer.plan import Plan, TargetWord

EN, HANS, HANT, YUE = map(find_language, ("en", "zh-Hans", "zh-Hant", "yue"))
COUNTED = "two/NUM/1/nummod things/NOUN/-1/root"
CLAUSE = "he/PRON/2/nsubj not/PART/2/advmod act/VERB/-1/root it/NOUN/2/obj"


def plan_of(tree: str, *frames: Frame) -> Plan:
    rows = [word.split("/") for word in tree.split()]
    words = [Word(form, 0, 0, form, form, upos, "", "", int(head), relation) for form, upos, head, relation in rows]
    return Plan("", words, list(frames))


def words_of(text: str) -> list[TargetWord]:
    """书/1 translates source word 1. A word without a number is a marker."""
    parts = [word.partition("/") for word in text.split()]
    return [TargetWord(word, (int(at),), int(at)) if at else TargetWord(word, (), None, True) for word, _, at in parts]


def text_of(words: list[TargetWord]) -> str:
    return " ".join(word.text for word in words)


@pytest.mark.parametrize(
    ("given", "expected"),
    [
        ("二/0 书/1", "两 本 书"),
        ("三/0 个 黑 猫/1", "三 只 黑 猫"),
        ("这个/0 赛车/1", "这 辆 赛车"),
        ("三/0 位 学生/1 们", "三 位 学生"),
        ("三/0 个 科学/1 家/1", "三 个 科学 家"),
        ("二/0 个 年/1", "两 年"),
        ("三/0 月/1", "三 个 月"),
        ("三/0 箱 苹果/1", "三 箱 苹果"),
        ("第/0 两/0 信/1", "第 二 封 信"),
        ("40/0 万/0 人/1", "40 万 人"),
        ("一/0 个 床单/1", "一 条 床单"),
        ("桌子/1 们", "桌子"),
        ("老师/1 们", "老师 们"),
    ],
)
def test_classifiers(given: str, expected: str) -> None:
    assert text_of(Classifiers(EN, HANS).finish(words_of(given), plan_of(COUNTED))) == expected


@pytest.mark.parametrize(
    ("given", "features", "expected"),
    [
        ("他/0 不/1 买/2 了 书/3", {"tense": "past"}, "他 没 买 书"),
        ("他/0 没/1 知道/2", {"tense": "past"}, "他 不 知道"),
        ("他/0 没有/1 喜欢/2 书/3", {"tense": "past"}, "他 不 喜欢 书"),
        ("他/0 不/1 在 家/3 吃/2", {"tense": "past"}, "他 没 在 家 吃"),
        ("他/0 没/1 去/2", {"tense": "future"}, "他 不 去"),
        ("他/0 不/1 有/2 书/3", {"tense": "present"}, "他 没 有 书"),
        ("他/0 听/2 不/1 懂/2", {"tense": "past"}, "他 听 不 懂"),
        ("不/1 去/2", {"mood": "imperative"}, "别 去"),
        ("不/1 要 去/2", {"mood": "imperative"}, "不 要 去"),
        ("他/0 来/2 了", {"aspect": "perfect"}, "他 没 来"),
    ],
)
def test_negation(given: str, features: dict[str, str], expected: str) -> None:
    plan = plan_of(CLAUSE, Frame(2, "act", (), negated=True)._replace(**features))
    assert text_of(Negation(EN, HANS).finish(words_of(given), plan)) == expected


@pytest.mark.parametrize(
    ("given", "expected"),
    [("出租 车 软件", "計程車 軟體"), ("台湾 的 头 发", "台灣 的 頭 髮"), ("3 只 猫 只 吃 文件", "3 隻 貓 只 吃 文件")],
)
def test_taiwan(given: str, expected: str) -> None:
    assert text_of(Script(EN, HANT).finish(words_of(given), plan_of(CLAUSE))) == expected


@pytest.mark.parametrize(
    ("given", "expected"),
    [
        ("他们/0 不/1 是/2 学生/3", "佢哋 唔係 學生"),
        ("他/0 正在 睡觉/2", "佢 瞓 緊 覺"),
        ("他/0 吃/2 了 土豆/3", "佢 食 咗 薯仔"),
        ("他/0 要 走/2 了", "佢 要 走 喇"),
        ("看/2 一下 这 只 猫/3", "睇 吓 呢 隻 貓"),
        ("他/0 比 我/3 更 高/4", "佢 高 過 我"),
    ],
)
def test_cantonese(given: str, expected: str) -> None:
    plan = plan_of(f"{CLAUSE} tall/ADJ/2/xcomp")
    assert text_of(Script(EN, YUE).finish(Cantonese(EN, YUE).finish(words_of(given), plan), plan)) == expected
    assert Cantonese(EN, HANT).finish(words_of(given), plan) == words_of(given)


def test_cantonese_words_survive_the_script() -> None:
    script, plan = Script(EN, YUE), plan_of(CLAUSE)
    assert [word for word in cantonese_words() if text_of(script.finish(words_of(word), plan)) != word] == []


def test_verbatim_words_never_change() -> None:
    plan, words = plan_of(COUNTED, Frame(1, "act", ())), words_of("二/0 他们/1 出租车/1")
    plan.verbatim |= {0, 1}
    for stage in (Classifiers, Negation, Cantonese, Script):
        assert stage(EN, YUE).finish(words, plan) == words


@pytest.mark.parametrize(
    ("opening", "given", "expected"),
    [
        ("did/AUX", "她/1 来/2", "她 来 吗"),
        ("did/AUX", "她/1 来/2 , 先生", "她 来 吗 , 先生"),
        ("did/AUX", "昨天 , 她/1 来/2", "昨天 , 她 来 吗"),
        ("did/AUX", "她/1 来/2 吗", "她 来 吗"),
        ("did/AUX", "她/1 有 没 有 来/2", "她 有 没 有 来"),
        ("when/ADV", "她/1 何时/0 来/2", "她 何时 来"),
    ],
)
def test_a_yes_no_question_asks_once(opening, given, expected):
    plan = plan_of(f"{opening}/2/aux she/PRON/2/nsubj come/VERB/-1/root")
    plan.text = "?"
    assert text_of(Questions(EN, HANS).finish(words_of(given), plan)) == expected
