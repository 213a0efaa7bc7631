import json
from pathlib import Path

import pytest
from hypothesis import given
from hypothesis import strategies as st

import mt

FORECASTS = Path(__file__).parents[2] / "examples" / "forecasts-en-fr"
RULES = """
sentence:
  - en: "the road to {town} is closed[, due to {cause}]"
    fr: "la route de {town} est fermée[, en raison de {cause}]"
    de: "die Straße nach {town} ist [wegen {cause}] gesperrt"
    ru: "дорога на {town} закрыта [из-за {cause}]"
    ja: "[{cause}のため、]{town}への道路は通行止めです"
    ar: "الطريق إلى {town} مغلق[، بسبب {cause}]"
    hi: "[{cause} के कारण] {town} की सड़क बंद है"
    examples:
      - {en: the road to Oslo is closed, fr: la route d'Oslo est fermée, ru: дорога на Осло закрыта}
  - en: "depth {number} m"
    fr: "profondeur {number} m"
    de: "Tiefe {number} m"
    ru: "глубина {number} м"
    ja: "深さ{number}メートル"
    ar: "العمق {number} م"
    hi: "गहराई {number} मीटर"
"""
TERMS = """
class | en | fr | de | ru | ja | ar | hi
town | Oslo | Oslo | Oslo | Осло | オスロ | أوسلو | ओस्लो
town | Bergen | Bergen | Bergen | Берген | ベルゲン | بيرغن | बर्गन
cause | snow | neige | Schnee | снега | 雪 | الثلج | बर्फ़
cause | aircraft | aéronefs | Flugzeugen | самолётов | 航空機 | الطائرات | विमान
"""
CLOSED = {
    "en": "The road to Oslo is closed, due to snow.",
    "fr": "La route d'Oslo est fermée, en raison de neige.",
    "de": "Die Straße nach Oslo ist wegen Schnee gesperrt.",
    "ru": "Дорога на Осло закрыта из-за снега.",
    "ja": "雪のため、オスロへの道路は通行止めです。",
    "ar": "الطريق إلى أوسلو مغلق، بسبب الثلج.",
    "hi": "बर्फ़ के कारण ओस्लो की सड़क बंद है।",
}


@pytest.fixture(scope="module")
def roads(tmp_path_factory):
    folder = tmp_path_factory.mktemp("roads")
    (folder / "domain.yaml").write_text(f"format: 1\nlanguages: [{', '.join(CLOSED)}]\nnames: [town]\nopen: [town]\n")
    (folder / "rules.yaml").write_text(RULES, encoding="utf-8")
    (folder / "terms.tsv").write_text(TERMS.lstrip().replace(" | ", "\t"), encoding="utf-8")
    return folder


def segment(text, source, target, domain, **options):
    (only,) = mt.Translator(source=source, target=target, domain=domain, **options).translate(text).segments
    return only


@pytest.mark.parametrize("source", CLOSED)
def test_every_language_is_detected_and_translated_into_every_other(roads, source):
    for target in CLOSED.keys() - {source}:
        result = segment(CLOSED[source], None, target, roads)
        assert (result.translation, result.needs_review) == (CLOSED[target], False)


@pytest.mark.parametrize(
    ("text", "source", "target", "wanted"),
    [
        ("Depth 2.5 m.", "en", "fr", "Profondeur 2,5 m."),
        ("Depth 2,500 m.", "en", "de", "Tiefe 2.500 m."),
        ("Profondeur 2,500 m.", "fr", "en", "Depth 2.500 m."),
        ("Profondeur 2\u202f500,5 m.", "fr", "de", "Tiefe 2.500,5 m."),
        ("Tiefe 2.500 m.", "de", "en", "Depth 2,500 m."),
        ("Tiefe -3,5 m.", "de", "ja", "深さ-3.5メートル。"),
        ("العمق ٢٥ م.", "ar", "ru", "Глубина 25 м."),
        ("The road to Oslo is closed?", "en", "fr", "La route d'Oslo est fermée\u00a0?"),
        ("The road to Oslo is closed?", "en", "ar", "الطريق إلى أوسلو مغلق؟"),
        ('"The road to Oslo is closed."', "en", "fr", "«\u00a0La route d'Oslo est fermée.\u00a0»"),
        ("« La route d’Oslo est fermée. »", "fr", "de", "„Die Straße nach Oslo ist gesperrt.“"),
        ("„Die Straße nach Oslo ist gesperrt.“", "de", "ja", "「オスロへの道路は通行止めです。」"),
    ],
)
def test_numbers_and_marks_are_each_languages_own(roads, text, source, target, wanted):
    result = segment(text, source, target, roads)
    assert (result.translation, result.warnings) == (wanted, ())


def test_a_number_with_the_wrong_marks_is_not_vouched_for(roads):
    assert segment("Tiefe 2.5 m.", "de", "en", roads).needs_review


def test_japanese_characters_are_not_folded_as_chinese_ones_are(roads):
    assert not segment("航空機のため、オスロへの道路は通行止めです。", "ja", "en", roads).needs_review
    assert segment("航空机のため、オスロへの道路は通行止めです。", "ja", "en", roads).needs_review


def test_what_the_domain_cannot_read_is_copied_and_listed(roads):
    name = segment("Дорога на Тромсё закрыта.", "ru", "de", roads)
    assert (name.translation, name.route, name.unknown) == (
        "Die Straße nach Тромсё ist gesperrt.",
        "partial",
        ("Тромсё",),
    )
    other = segment("Завтра будет тепло.", "ru", "fr", roads)
    assert (other.translation, other.route, other.unknown) == ("Завтра будет тепло.", "gloss", ("Завтра будет тепло",))


def test_glossary_memory_and_masks(roads, tmp_path):
    (tmp_path / "terms.tsv").write_text("ru\tde\nТромсё\tTromsø\n", encoding="utf-8")
    (tmp_path / "memory.tsv").write_text("ru\tde\nСчастливого пути\tGute Fahrt\n", encoding="utf-8")
    files = {"glossary": tmp_path / "terms.tsv", "memory": tmp_path / "memory.tsv"}
    translator = mt.Translator(source="ru", target="de", domain=roads, **files)
    result = translator.translate("Дорога на Тромсё закрыта. Глубина {0} м. Счастливого пути.")
    assert result.translation == "Die Straße nach Tromsø ist gesperrt. Tiefe {0} m. Gute Fahrt."
    assert not result.needs_review


def test_a_domain_overrides_how_a_language_is_written(roads, tmp_path):
    manifest = f'format: 1\nextends: {json.dumps(str(roads))}\nwriting:\n  fr: {{decimal: ".", space-before: ""}}\n'
    (tmp_path / "domain.yaml").write_text(manifest, encoding="utf-8")
    assert segment("Depth 2.5 m?", "en", "fr", tmp_path).translation == "Profondeur 2.5 m?"
    (tmp_path / "domain.yaml").write_text(manifest.replace('"."', "dot"), encoding="utf-8")
    with pytest.raises(mt.DataError, match=r"domain.yaml:4: 'dot' is not valid as 'decimal'"):
        mt.Translator(target="fr", domain=tmp_path)


def test_a_region_may_have_its_own_side(tmp_path):
    (tmp_path / "domain.yaml").write_text("format: 1\nlanguages: [en, pt, pt-PT]\n")
    (tmp_path / "rules.yaml").write_text('sentence: [{en: "bus", pt: "ônibus", pt-PT: "autocarro"}]', encoding="utf-8")
    written = [mt.translate("Bus.", target=tag, domain=tmp_path) for tag in ("pt", "pt-BR", "pt_pt")]
    assert written == ["Ônibus.", "Ônibus.", "Autocarro."]
    assert mt.translate("Autocarro.", source="pt", target="en", domain=tmp_path) == "Bus."


def test_check_names_the_checks_that_a_language_lacks(roads, cli):
    status, out, _ = cli("domain", "check", roads)
    assert status == 0
    assert "cannot be checked in Hindi" in out
    assert "English" not in out


def test_explain_coverage_evaluate_and_training(roads, cli, tmp_path):
    assert "town" in cli("explain", CLOSED["ja"], "--to", "ar", "--domain", roads).out
    (tmp_path / "text.txt").write_text(f"{CLOSED['ru']}\nДорога на Тромсё закрыта.\n", encoding="utf-8")
    coverage = json.loads(cli("domain", "coverage", roads, tmp_path / "text.txt", "--json").out)
    assert coverage["routes"]["domain"]["segments"] == 1
    assert "Тромсё" in str(coverage["unknown_words"])
    (pairs := tmp_path / "pairs.tsv").write_text(f"{CLOSED['ru']}\t{CLOSED['ja']}\n", encoding="utf-8")
    report = json.loads(cli("evaluate", pairs, "--to", "ja", "--domain", roads, "--json").out)
    assert (report["bleu"], "tok:char" in report["signatures"]["bleu"]) == (100, True)
    (tmp_path / "domain.yaml").write_text(f"format: 1\nextends: {json.dumps(str(roads))}\n")
    assert cli("train", "domain", tmp_path, pairs, "--from", "ru", "--to", "ja").status == 0
    assert mt.translate(CLOSED["ja"], target="ru", domain=tmp_path) == CLOSED["ru"]


def test_teaching(cli, tmp_path):
    (tmp_path / "domain.yaml").write_text(f"format: 1\nextends: {json.dumps(str(FORECASTS))}\n")
    pair = ["--source", "30 percent chance of hail.", "--target", "30 pour cent de probabilité de grêle."]
    assert "hail = grêle" in cli("domain", "teach", tmp_path, *pair).out
    assert mt.translate("Hail ending this evening.", target="fr", domain=tmp_path) == "Grêle cessant ce soir."


def test_the_example_forecasts(cli):
    assert cli("domain", "check", FORECASTS).status == 0
    english = "Overcast with 20 percent chance of showers. Wind east 35 km/h. Low minus 4."
    french = "Couvert avec 20 pour cent de probabilité d'averses. Vents d'est de 35 km/h. Minimum moins 4."
    assert mt.translate(english, target="fr", domain=FORECASTS) == french
    assert mt.translate(french, target="en", domain=FORECASTS) == english


def test_detection_keeps_to_the_domains_languages():
    assert "東風4級" in mt.translate("José de la Peña y el Niño. East force 4.", target="zh-Hant", domain="weather")


@pytest.mark.parametrize(
    ("text", "seems"),
    [
        ("Le pont sera fermé pour la nuit.", "French"),
        ("Мост будет закрыт на ночь.", "Russian"),
        ("橋は夜間通行止めになります。", "Japanese"),
        ("Daraja litafungwa usiku kucha kesho.", "a language that mt does not know"),
    ],
)
def test_without_a_domain_a_language_that_cannot_be_translated_is_named(text, seems):
    with pytest.raises(mt.InputError, match=f"seems to be {seems}"):
        mt.translate(text, target="zh-Hans")


def test_a_pair_that_needs_a_domain_says_so():
    with pytest.raises(mt.UsageError, match="into French without a domain"):
        mt.Translator(source="en", target="fr")
    with pytest.raises(mt.UsageError, match="from fr to en without a domain"):
        mt.Translator(source="fr", target="en")


@given(st.text("aZé' дя語のب،.?«»\n-1,5", max_size=30), st.permutations(list(CLOSED)))
def test_any_text_keeps_its_lines_and_is_never_vouched_for(roads, text, languages):
    result = mt.Translator(source=languages[0], target=languages[1], domain=roads).translate(text)
    assert result.translation.count("\n") == text.count("\n")
    assert all(segment.needs_review for segment in result.segments)
