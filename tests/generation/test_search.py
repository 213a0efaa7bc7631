from generation.text.orthography import orthography_of
from generation.text.search import Search, read_trail
from lexicons.language_models.ngrams import START, NgramModel, NoModel
from lexicons.languages import find_language
from transfer.lattice import Choice, Option, Phrase, sequence


def either(**costs):
    return Choice([Option(cost, [Phrase.of(word)]) for word, cost in costs.items()])


def best(lattice, model):
    _, _, trail = Search(model).endings(lattice, START)[0]
    return [phrase.text for phrase in read_trail(trail).phrases]


def test_a_later_word_can_overturn_an_earlier_choice():
    lattice = sequence([either(strong=0.0, heavy=0.5), Phrase.of("rain")])
    model = NgramModel.train([["heavy", "rain"], ["strong", "winds"]] * 5, order=3)
    assert best(lattice, NoModel()) == ["strong", "rain"]
    assert best(lattice, model) == ["heavy", "rain"]


def test_shared_choices_are_searched_once():
    lattice = either(a=0.0, b=1.0)
    for _ in range(100):  # 2**100 paths
        lattice = Choice([Option(0.0, [lattice]), Option(1.0, [lattice, Phrase.of("c")])])
    assert best(lattice, NoModel()) == ["a"]


def test_english_spacing_capitals_and_articles():
    phrases = [
        "a",
        "easterly",
        "at",
        "4",
        ":",
        "30",
        "p.m.",
        "(",
        "today",
        ")",
        ".",
        "a",
        "unit",
        "by",
        "5",
        "p.m.",
        ".",
    ]
    assert orthography_of(find_language("en")).write(phrases) == "An easterly at 4:30 p.m. (today). A unit by 5 p.m."


def test_a_letter_that_names_something_is_no_article():
    write = orthography_of(find_language("en")).write
    assert write(["exit", "A", "is a", "open door"]) == "Exit A is an open door"
    assert write(["A", "open door"]) == "An open door"
