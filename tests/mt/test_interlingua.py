import shutil
from collections import Counter
from functools import cache
from itertools import permutations
from pathlib import Path

import pytest
from hypothesis import HealthCheck, assume, given, settings
from hypothesis import strategies as st

import lexicons.interlingua
import mt
from analysis.interlingua.parser import PrincipleParser
from analysis.text.passage import Passage
from lexicons.interlingua.lcs import DETERMINER, MANNER, POSITION, PROPERTY, QUANTITY, STATE, THING, Lcs, filled
from lexicons.interlingua.lexicon import Lexicon, key_of, load_lexicon
from mt.pipeline.interlingua import express, meanings, text_of

CODES = ("en", "es", "de", "zh-Hans")
FAMILIES = ("en", "es", "de", "zh")


@cache
def translator(source, target):
    return mt.Translator(source=source, target=target, route="interlingua")


@cache
def parser(family):
    return PrincipleParser(load_lexicon(family))


def said(text, source, target):
    (segment,) = translator(source, target).translate(text).segments
    assert segment.route == "interlingua", segment.warnings
    return segment.translation


@pytest.mark.parametrize(
    "row",
    [
        ("I like this book.", "Me gusta este libro.", "Ich mag dieses Buch.", "我喜欢这本书。"),
        ("We are hungry.", "Tenemos hambre.", "Wir haben Hunger.", "我们很饿。"),
        ("Do you have three dogs?", "¿Tienes tres perros?", "Hast du drei Hunde?", "你有三只狗吗？"),
        ("I don't want to get up.", "No quiero levantarme.", "Ich will nicht aufstehen.", "我不想起床。"),
        ("Where is my dog?", "¿Dónde está mi perro?", "Wo ist mein Hund?", "我的狗在哪里？"),
    ],
)
def test_all_twelve_directions(row):
    for (source, text), (target, wanted) in permutations(zip(CODES, row, strict=True), 2):
        assert said(text, source, target) == wanted


@pytest.mark.parametrize(
    ("english", "code", "other"),
    [
        # Divergences
        ("Tom likes the dogs.", "es", "A Tom le gustan los perros."),
        ("She likes to swim.", "de", "Sie schwimmt gern."),
        ("Mary usually eats here.", "es", "Mary suele comer aquí."),
        ("Mary entered the room.", "es", "Mary entró en la habitación."),
        ("Tom stabbed Mary.", "es", "Tom le dio puñaladas a Mary."),
        ("We swam across the river.", "es", "Cruzamos el río nadando."),
        ("The dog is not hungry.", "de", "Der Hund hat keinen Hunger."),
        ("Tom broke into the house.", "es", "Tom forzó la entrada a la casa."),
        # Spanish agreement and clitics
        ("The houses were washed by Tom.", "es", "Las casas fueron lavadas por Tom."),
        ("Don't get up.", "es", "No te levantes."),
        ("Nobody knows her.", "es", "Nadie la conoce."),
        # German case, order and separable verbs
        ("Mary gave the dog a big book.", "de", "Mary gab dem Hund ein großes Buch."),
        ("I know that he will get up.", "de", "Ich weiß, dass er aufstehen wird."),
        ("Tom tries to get up.", "de", "Tom versucht, aufzustehen."),
        ("Who did the teacher help?", "de", "Wem hat der Lehrer geholfen?"),
        ("She sees herself.", "de", "Sie sieht sich."),
        # Chinese aspect and localisers
        ("He didn't come.", "zh-Hans", "他没来。"),
        ("The dog is under the table.", "zh-Hant", "狗在桌子下面。"),
        ("She entered the room.", "zh-Hant", "她進入了房間。"),
    ],
)
def test_constructions(english, code, other):
    assert said(english, "en", code) == other
    if "Cruzamos" not in other:  # that is the present too
        assert said(other, code, "en") == english


@pytest.mark.parametrize(
    ("family", "text", "stop", "principle"),
    [
        ("en", "She likes", ".", "theta"),
        ("en", "She swims the book", ".", "theta"),
        ("en", "Him likes she", ".", "case"),
        ("de", "Ich helfe den Hund", ".", "case"),
        ("es", "Nosotros tiene hambre", ".", "agreement"),
        ("en", "She washed himself", ".", "binding"),
        ("en", "I see me", ".", "binding"),
        ("en", "What do you know who saw", "?", "bounding"),
    ],
)
def test_each_principle_refuses_what_breaks_it(family, text, stop, principle):
    parses = parser(family).parse(Passage(text, (), stop))
    steps = list(parses.left)
    assert not parses.parses
    assert parses.left[steps[steps.index(principle) - 1]] > parses.left[principle]


def test_generation_proposes_a_pronoun_and_binding_chooses_the_reflexive():
    lexicon, left = load_lexicon("en"), Counter()
    (_, meaning), *_ = meanings(parser("es").parse(Passage("Ella se ve")), load_lexicon("es"))
    assert text_of(express(meaning, lexicon, left), lexicon) == "she sees herself"
    assert left["projection"] > left["case"] > left["binding"] == 1


@pytest.mark.parametrize(("target", "route"), [("zh-Hans", "transfer"), ("yue", "transfer"), ("de", "gloss")])
def test_a_sentence_outside_the_coverage_takes_the_next_route_and_says_so(target, route):
    (segment,) = translator("en", target).translate("The dog likes quincunxes.").segments
    assert segment.route == route and "outside the interlingua" in segment.warnings[0]


def test_it_is_used_for_chinese_only_on_request():
    assert mt.Translator(source="en", target="zh-Hans").translate("I like this book.").segments[0].route == "transfer"


def test_numbers_addresses_and_terms_are_kept(tmp_path):
    (tmp_path / "terms.csv").write_text(
        "English,Chinese,Spanish\nHarbour Line,海港綫,Línea del Puerto\n", encoding="utf-8"
    )
    own = mt.Translator(target="es", glossary=tmp_path / "terms.csv")
    assert own.translate("I have 25 books. I like {name}. We see Harbour Line.").translation == (
        "Tengo 25 libros. Me gusta {name}. Vemos Línea del Puerto."
    )


def test_spanish_and_german_are_detected():
    assert mt.translate("Ich habe keinen Hunger.", target="en") == "I am not hungry."
    assert mt.translate("¿Dónde está mi perro?", target="de") == "Wo ist mein Hund?"


def test_a_new_verb_is_one_line_and_a_parameter_changes_the_grammar(tmp_path):
    folder = shutil.copytree(Path(lexicons.interlingua.__file__).with_name("en"), tmp_path / "en")
    with (folder / "verbs.tsv").open("a", encoding="utf-8") as file:
        file.write("grok\tthink\tKNOW\n")
    parameters = (folder / "parameters.yaml").read_text(encoding="utf-8")
    (folder / "parameters.yaml").write_text(
        parameters.replace("head final: [D]", "head final: [D, V]"), encoding="utf-8"
    )
    changed = PrincipleParser(Lexicon(folder))
    assert changed.parse(Passage("She the book groks")).parses
    assert not changed.parse(Passage("She groks the book")).parses


@pytest.mark.parametrize("family", FAMILIES)
def test_the_lexicon_is_large_enough_and_its_meanings_are_shared(family):
    entries = load_lexicon(family).entries
    assert len({entry.word for entry in entries if entry.category == "V"}) >= 200
    assert len({entry.word for entry in entries if entry.category != "V"}) >= 800
    others = {key_of(entry) for other in FAMILIES if other != family for entry in load_lexicon(other).entries}
    assert [entry.word for entry in entries if entry.category in ("N", "V", "A") and key_of(entry) not in others] == []


def constant(kind, name, *modifiers, features=()):
    return Lcs(kind, name).having(modifiers, features)


nouns = st.sampled_from(["BOOK", "HOUSE", "DOG", "TEACHER", "TABLE", "RIVER", "CAR", "CHILD", "APPLE"])
properties = st.sampled_from(["BIG", "TIRED", "OLD", "GOOD", "RED"]).map(lambda name: Lcs(PROPERTY, name))
# Chinese says number only through a determiner or a numeral, so each noun has one.
counted = st.sampled_from([(DETERMINER, "THIS", "sg"), (DETERMINER, "THIS", "pl"), (QUANTITY, "3", "pl")])
common = st.builds(
    lambda noun, how, more: constant(THING, noun, Lcs(*how[:2]), *more, features=how[2:]),
    nouns,
    counted,
    st.lists(properties, max_size=1),
)
things = common | st.sampled_from(["I", "YOU", "HE", "SHE", "WE", "THEY", "TOM", "MARY"]).map(lambda n: Lcs(THING, n))
places = st.builds(
    lambda how, thing: Lcs(POSITION, how, (thing,)), st.sampled_from(["UNDER:loc", "BEHIND:loc"]), common
)


@st.composite
def structures(draw, family):
    """An LCS built on any verb of the language, with the features that every language can say."""
    verbs = [each for each in load_lexicon(family).entries if each.category == "V" and each.meaning]
    verb = draw(st.sampled_from([each for each in verbs if not each.meaning.variable and each.frame.slots]))
    kinds = {THING: things, PROPERTY: properties, POSITION: places}
    bindings = {slot.variable: draw(kinds[slot.type]) for slot in verb.frame.slots if slot.type in kinds}
    features = {draw(st.sampled_from(["present", "past", "future"]))}
    features |= draw(st.sets(st.sampled_from(["negative", "question"])))
    if "question" in features and "x" in bindings and draw(st.booleans()):
        bindings["x"] = Lcs(THING, "WHO")
    modals = draw(st.lists(st.sampled_from(["ABILITY", "VOLITION"]), max_size=1))
    core = filled(verb.meaning, bindings)
    assume(core.type != STATE or "future" not in features or family != "zh")
    return core.having([Lcs(MANNER, name) for name in modals], features)


@pytest.mark.parametrize("family", FAMILIES)
@settings(max_examples=75, suppress_health_check=[HealthCheck.too_slow])
@given(data=st.data())
def test_a_generated_sentence_parses_back_to_its_lcs(family, data):
    lexicon, lcs = load_lexicon(family), data.draw(structures(family))
    tree = express(lcs, lexicon, Counter())
    assume(tree is not None)  # such as a verb that wants food, given a table
    text = text_of(tree, lexicon)
    passage = Passage(text[0].upper() + text[1:], (), "?" if "question" in lcs.features else ".")
    assert str(lcs) in [str(meaning) for _, meaning in meanings(parser(family).parse(passage, beam=9), lexicon)], text


def test_every_separable_prefix_can_be_read_off_its_verb():
    german = load_lexicon("de")
    for prefix in {entry.frame.particle.split()[-1] for entry in german.entries if entry.frame.is_prefix}:
        assert [prefix, "zu", "gehen"] in german.morphology.splits(f"{prefix}zugehen")
