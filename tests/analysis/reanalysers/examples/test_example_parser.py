from itertools import product

from hypothesis import given
from hypothesis import strategies as st

from analysis.reanalysers.examples.brackets import read_brackets
from analysis.reanalysers.examples.combining import best_heads
from analysis.reanalysers.examples.parser import Adaptation, ExampleParser
from analysis.reanalysers.examples.trees import Node, ancestors, role_tree
from analysis.trained.words import ROOT
from lexicons.errors import Location

ADAPTATIONS = st.sampled_from([Adaptation.NONE, *Adaptation, Adaptation.ALL])


def parser_of(*brackets):
    return ExampleParser([role_tree(read_brackets(each, Location("test", 1))[0]) for each in brackets])


def arcs(parser, sentence, adaptations=Adaptation.ALL):
    tree = parser.parse([Node(word) for word in sentence.split()], adaptations).tree
    return {(tree[node.head].key, node.role, node.key) for node in tree if node.head != ROOT}


def is_tree(heads):
    reached = {ROOT}
    for _ in heads:
        reached |= {place for place, head in enumerate(heads) if head in reached}
    return len(reached) == len(heads) + 1 and list(heads).count(ROOT) == 1


def test_a_new_word_takes_the_place_of_the_old_and_lowers_confidence():
    parser = parser_of("S(agent:Nab:貓|Head:VC2:吃|goal:Nab:魚)")
    assert arcs(parser, "貓 吃 蝦", Adaptation.NONE) == {("吃", "agent", "貓"), ("吃", "goal", "蝦")}
    same, near, far = (
        parser.parse([Node(key) for key in each]).confidence for each in ("貓吃魚", "貓吃蝦", "狗吃了蝦")
    )
    assert 1 == same > near > far


def test_combinatorial_adaptation_merges_two_partial_matches():
    parser = parser_of("S(agent:Nhaa:我|time:Dd:常|Head:VA4:游泳)", "VP(time:Dd:常|deixis:Dbab:去|Head:VA4:游泳)")
    wanted = {("游泳", "agent", "我"), ("游泳", "time", "常"), ("游泳", "deixis", "去")}
    assert (
        arcs(parser, "我 常 去 游泳", Adaptation.COMBINATORIAL)
        == wanted
        != arcs(parser, "我 常 去 游泳", Adaptation.NONE)
    )


def test_derivational_adaptation_parses_an_awkward_phrase_again():
    parser = parser_of(
        "S(agent:Nab:貓|time:Dd:常|Head:VC2:吃|goal:NP(property:VH13:小|Head:Nab:魚))",
        "S(theme:NP(quantifier:DM:三條|Head:Nab:魚)|Head:VA11:游走|particle:Ta:了)",
    )
    assert ("魚", "property", "三條") in arcs(parser, "貓 常 吃 三條 魚", Adaptation.NONE)
    assert ("魚", "quantifier", "三條") in arcs(parser, "貓 常 吃 三條 魚", Adaptation.DERIVATIONAL)


def test_structural_adaptation_gives_a_left_over_word_its_usual_role():
    parser = parser_of("S(agent:Nab:貓|Head:VC2:吃|goal:Nab:魚)", "VP(negation:Dc:不|Head:VC2:看)")
    wanted = ("吃", "negation", "不")
    assert wanted in arcs(parser, "貓 不 吃 魚", Adaptation.STRUCTURAL) - arcs(parser, "貓 不 吃 魚", Adaptation.NONE)


@st.composite
def trees(draw):
    order = draw(st.permutations(range(draw(st.integers(1, 6)))))
    heads = {place: draw(st.sampled_from(order[:rank] or [ROOT])) for rank, place in enumerate(order)}
    letters = st.sampled_from("abcd")
    return [Node(draw(letters), (draw(letters),) * 3, heads[place], draw(letters)) for place in range(len(order))]


@given(st.lists(trees(), max_size=4), st.text("abcde", min_size=1, max_size=8), ADAPTATIONS)
def test_any_words_get_one_tree_and_stored_ones_get_their_last(examples, keys, adaptations):
    parser = ExampleParser(examples)
    parse = parser.parse([Node(key) for key in keys], adaptations)
    assert "".join(node.key for node in parse.tree) == keys
    assert is_tree([node.head for node in parse.tree]) and 0 <= parse.confidence <= 1
    for words, tree in {tuple(node.key for node in tree): tree for tree in examples}.items():
        assert parser.parse([Node(key) for key in words], adaptations)[:2] == (tree, 1)


def is_projective(heads):
    spans = ((head, range(min(head, place) + 1, max(head, place))) for place, head in enumerate(heads) if head != ROOT)
    return all(head in ancestors(heads, between) for head, span in spans for between in span)


PROJECTIVE = [heads for heads in product(range(-1, 4), repeat=4) if is_tree(heads) and is_projective(heads)]


@given(st.lists(st.lists(st.integers(-9, 9), min_size=4, max_size=4), min_size=5, max_size=5))
def test_the_search_finds_the_best_projective_tree(scores):
    def total(heads):
        return sum(scores[head][place] for place, head in enumerate(heads))

    found = tuple(best_heads(scores[:-1], scores[ROOT]))
    assert found in PROJECTIVE and total(found) == max(map(total, PROJECTIVE))
