import pytest
from hypothesis import given, seed, settings
from hypothesis import strategies as st

from analysis.trained.words import Frame, Word
from generation.english.grammar import Grammar
from generation.english.names import PersonalNames
from generation.english.pinyin import romanised
from generation.english.spelling import Spelling
from generation.english.unknown import UnknownWords
from generation.text.orthography import orthography_of
from lexicons.languages import find_language
from lexicons.languages.english.inflection import inflect
from transfer.plan import Plan, TargetWord

ZH, EN = find_language("zh-Hans"), find_language("en")
STAGES = (UnknownWords(ZH, EN), Grammar(ZH, EN), Spelling(ZH, EN))
FORMS = "base gerund participle noun plural object subject possessive comparative superlative adverb"


def plan_of(text: str) -> Plan:
    """Each word translates a source word of its own, whose tag may follow a slash."""
    parts = [word.partition("/") for word in text.split()]
    return Plan(text, [Word(form, 0, 0, form, form, upos) for form, _, upos in parts], [])


def finished(plan: Plan) -> str:
    words = [TargetWord(word.form, (at,), at) for at, word in enumerate(plan.tree) if word.form != "?"]
    for stage in STAGES:
        words = stage.finish(words, plan)
    return orthography_of(find_language("en")).write(word.text for word in words)


@pytest.mark.parametrize(
    ("words", "expected"),
    [
        ("I ca n't find Anna 's well - known song", "I can't find Anna's well-known song"),
        ("it 's “ fine ” here", 'It\'s "fine" here'),
        ("the prime minister of of new Mexico", "The Prime Minister of New Mexico"),
        ("we left , . they stayed", "We left. They stayed"),
        ("Lee Mr. smiled", "Mr. Lee smiled"),
    ],
)
def test_spelling(words: str, expected: str) -> None:
    assert finished(plan_of(words)) == expected


@pytest.mark.parametrize(
    ("words", "expected"),
    [
        ("the price of eggs rise/VERB", "price of eggs rises"),
        ("some of the rooms is empty", "rooms are empty"),
        ("she do n't know", "She doesn't know"),
        ("he not like/VERB tea", "does not like"),
        ("the soup very hot/ADJ", "soup is very hot"),
        ("we must went/VERB", "must go"),
        ("they have eat/VERB", "have eaten"),
        ("without tell/VERB me", "without telling"),
        ("I want go/VERB", "want to go"),
        ("she likes/VERB tea ?", "Does she like tea"),
        ("why you are late ?", "Why are you late"),
        ("three child", "three children"),
        ("many information", "information"),
        ("one of the largest city", "cities"),
        ("I saw a horses", "saw horses"),
        ("she is teacher", "is a teacher"),
        ("come with they", "with them"),
        ("it depends/VERB in the weather", "depends on"),
        ("we met in Monday", "on Monday"),
        ("we met on 1998", "in 1998"),
        ("we met in 5 o'clock", "at 5"),
    ],
)
def test_grammar(words: str, expected: str) -> None:
    assert expected.lower() in finished(plan_of(words)).lower()


@pytest.mark.parametrize(
    ("frame", "expected"),
    [(Frame(1, "", (), aspect="perfect"), "bought"), (Frame(1, "", (), "past"), "bought"), (Frame(1, "", ()), "buy")],
)
def test_tense(frame: Frame, expected: str) -> None:
    plan = plan_of("we buy/VERB bread")
    plan.frames.append(frame)
    assert finished(plan) == f"We {expected} bread"


@pytest.mark.parametrize(
    ("word", "form", "expected"),
    [
        ("ran/VERB", "gerund", "Running"),
        ("decide/VERB", "noun", "Decision"),
        ("box/NOUN", "plural", "Boxes"),
        ("they", "possessive", "Their"),
        ("happy/ADJ", "adverb", "Happily"),
        ("big/ADJ", "comparative", "Bigger"),
        ("careful/ADJ", "superlative", "Most careful"),
    ],
)
def test_requested_forms(word: str, form: str, expected: str) -> None:
    plan = plan_of(word)
    plan.forms[0] = form
    assert finished(plan) == expected


def test_spelling_of_endings() -> None:
    assert [inflect(verb, "past") for verb in ("stop", "visit", "try", "play")] == [
        "stopped",
        "visited",
        "tried",
        "played",
    ]


def test_verbatim_words_are_never_changed() -> None:
    plan = plan_of("three child")
    plan.verbatim.add(1)
    assert finished(plan) == "Three child"


@pytest.mark.parametrize(
    ("name", "expected"), [("王志明", "Wang Zhiming"), ("欧阳海", "Ouyang Hai"), ("永安镇", "Yong'an Town")]
)
def test_pinyin(name: str, expected: str) -> None:
    assert " ".join(romanised(name)) == expected


def test_unknown_words_are_rendered_and_stay_listed() -> None:
    plan = plan_of("陈美华/PROPN likes 蓝杯/NOUN")
    plan.unknown, plan.verbatim = {0, 2}, {0, 2}
    assert finished(plan).startswith("Chen Meihua likes blue")
    assert plan.unknown == {0, 2}


WORDS = (
    "I he you it the a be is do have not n't 's can to of in and , . - “ ? two go/VERB dog/NOUN big/ADJ Mr. Li who 蓝"
)


@seed(1)
@settings(max_examples=200, deadline=None)
@given(
    st.lists(st.sampled_from(WORDS.split()) | st.text(max_size=4), max_size=9),
    st.dictionaries(st.integers(0, 8), st.sampled_from(FORMS.split()), max_size=2),
)
def test_any_words_go_through(words: list[str], forms: dict[int, str]) -> None:
    plan = plan_of(" ".join(words))
    plan.forms, plan.unknown = forms, set(range(0, len(plan.tree), 3))
    PersonalNames(ZH, EN).plan(plan)
    finished(plan)


def test_a_surname_is_spelt_and_not_translated() -> None:
    plan = plan_of("黄/PROPN 秀英/PROPN 来/VERB")
    PersonalNames(ZH, EN).plan(plan)
    assert plan.fixed[0] == ("Huang", "Xiuying")
