"""Choosing among a model's drafts. The model is a script here, so that it can make each mistake on demand."""

import pytest
from hypothesis import given
from hypothesis import strategies as st

import mt
from analysis.text.passage import FIRST_MASK
from mt.neural.drafting.screening import drops_a_clause, is_runaway
from mt.neural.drafting.stand_ins import BRACKETED, CODE, disguise, unreadable
from mt.neural.loading import network


@pytest.fixture
def scripted(tmp_path, monkeypatch):
    """A translator whose model gives the listed drafts for the listed texts, and none for any other."""

    def make(script, source="en", target="de", writes=None, **options):
        class Script:
            def __init__(self, model, *languages):
                self.reads, self.writes = model.sources[0].language, model.targets[0].language

            def knows(self, word):
                return not set(word) & set("{}Łź")

            def is_usually_lower_case(self, word):
                return word in ("Aber", "Die")

            def translate(self, texts, varied=False):
                make.batches.append(list(texts))
                return [script.get(("varied", text) if varied else text, []) for text in texts]

        monkeypatch.setattr(network, "Network", Script)
        folder = tmp_path / "model"
        folder.mkdir(exist_ok=True)
        files = {"model.bin": "", "spiece.model": "", "mt.yaml": f"source: {source}\ntarget: {writes or target}"}
        for name, content in files.items():
            (folder / name).write_text(content)
        (tmp_path / "recipe.yaml").write_text("routes: [domain, partial, neural]\nglosser: copy")
        for name in options.keys() & {"glossary", "memory"}:
            (tmp_path / f"{name}.tsv").write_text(f"{source}\t{target}\n{options[name]}", encoding="utf-8")
            options[name] = tmp_path / f"{name}.tsv"
        return mt.Translator(source=source, target=target, neural=folder, recipe=tmp_path / "recipe.yaml", **options)

    make.batches = []
    return make


def only(translator, text):
    (segment,) = translator.translate(text).segments
    return segment


LONG = "The pier stays closed during the storm, and the buses take the long way round the harbour."
LONG_GERMAN = "Der Anleger bleibt im Sturm geschlossen, und die Busse nehmen den langen Weg um den Hafen."


@pytest.mark.parametrize(
    ("text", "wrong", "right"),
    [
        ("Piers 3 and 4 are open.", "Die Anleger sind offen.", "Die Anleger 3 und 4 sind offen."),
        ("The pier is open.", "Der Anleger ist offen offen offen.", "Der Anleger ist offen."),
        (LONG, "Der Anleger bleibt im Sturm geschlossen.", LONG_GERMAN),
        ("The pier is open today.", "The pier is open today.", "Der Anleger ist heute offen."),
        ("The pier is open, he said.", "Der Anleger ist offen,", "Der Anleger ist offen, sagte er."),
        ("The pier is open.", "...", "Der Anleger ist offen."),
    ],
)
def test_the_best_draft_that_passes_is_taken(scripted, text, wrong, right):
    segment = only(scripted({text: [wrong, right, "Ein dritter Entwurf."]}), text)
    assert (segment.translation, segment.route, segment.warnings) == (right, "neural", ())


def test_the_next_route_says_why(scripted):
    segment = only(scripted({"Piers 31 and 42 are open.": ["Die Anleger sind offen."]}), "Piers 31 and 42 are open.")
    assert segment.route == "gloss"
    assert segment.warnings[0].startswith("the neural model's draft was not used: ") and "31" in segment.warnings[0]


@pytest.mark.parametrize(
    ("text", "draft", "expected"),
    [
        ("It carried 12,345 people.", "Sie trug 12.354 Leute.", "Sie trug 12.345 Leute."),
        ("It rose by 2.125 metres.", "Es stieg um 2.125 Meter.", "Es stieg um 2,125 Meter."),
        ("It opens on 3 May.", "Es öffnet am 3. März.", "Es öffnet am 3. Mai."),
        ("It costs 5 dollars.", "Es kostet 5 Euro.", "Es kostet 5 Dollar."),
    ],
)
def test_one_miscopied_value_is_mended(scripted, text, draft, expected):
    assert only(scripted({text: [draft]}), text).translation == expected


def test_other_ways_of_asking(scripted):
    script = {
        "Ask ZX1 now.": ["Fragen Sie jetzt."],
        "Ask [1] now.": ["Fragen Sie jetzt [ 1 ]."],
        LONG: ["Der Anleger bleibt zu."],
        "The pier stays closed during the storm,": ["Der Anleger bleibt im Sturm geschlossen."],
        "and the buses take the long way round the harbour.": ["und die Busse nehmen den langen Weg um den Hafen."],
        ("varied", "Nobody came."): ["Niemand kam."],
        "It is 2.5 km long.": ["Es ist sehr lang."],
        "It is ZX1 long.": ["Es ist ZX1 lang."],
    }
    result = scripted(script).translate(f"Ask {{0}} now.\n{LONG}\nNobody came.\nIt is 2.5 km long.")
    assert result.translation == f"Fragen Sie jetzt {{0}}.\n{LONG_GERMAN}\nNiemand kam.\nEs ist 2,5 km lang."
    assert len(scripted.batches[0]) == 4


def test_spans_and_unreadable_words_come_back_whole(scripted):
    script = {"Open the ZX1 file in ZX2.": ["Öffnen Sie in zx2 die ZX 1-Datei."]}
    segment = only(scripted(script), "Open the https://example.org/a file in Łódź.")
    assert segment.translation == "Öffnen Sie in Łódź die https://example.org/a Datei."


def test_a_term_stands_in_only_if_the_model_does_not_use_it(scripted):
    script = {
        "At the pier's end.": ["Am Ende des Anlegers."],
        "The pier is open.": ["Der Steg ist offen."],
        "The ZX1 is open.": ["Der ZX1 ist offen."],
    }
    result = scripted(script, glossary="pier\tAnleger").translate("At the pier's end. The pier is open. Pier")
    assert result.translation == "Am Ende des Anlegers. Der Anleger ist offen. Anleger"


def test_a_term_keeps_its_own_script_and_marks(scripted):
    translator = scripted(
        {"Go to ZX1 now.": ["现在去 ZX1."]}, target="zh-Hant", writes="zh", glossary="East Pier\t后台 (東)"
    )
    assert only(translator, "Go to East Pier now.").translation == "現在去后台 (東)。"


def test_memory_and_domain_come_first(scripted, make_domain):
    domain = make_domain(
        'sentence:\n  - en: "{pier} is closed"\n    de: "{pier} ist gesperrt"',
        "class | en | de\npier | North Pier | Nordmole",
        domain_yaml="format: 1\nlanguages: [en, de]",
    )
    script = {
        "but the buses still run": ["Aber die Busse fahren noch."],
        "We walked to ZX1.": ["Wir gingen zur ZX1."],
    }
    translator = scripted(script, domain=domain, memory="Thank you.\tDanke sehr.")
    text = "Thank you. North Pier is closed. North Pier is closed, but the buses still run. We walked to North Pier."
    assert [(each.route, each.translation) for each in translator.translate(text).segments] == [
        ("memory", "Danke sehr."),
        ("domain", "Nordmole ist gesperrt."),
        ("partial", "Nordmole ist gesperrt, aber die Busse fahren noch."),
        ("neural", "Wir gingen zur Nordmole."),
    ]
    failed = only(translator, "North Pier is closed, so we all go home.")
    assert failed.route == "partial" and "draft was not used" in failed.warnings[0]


def test_markup_goes_around_the_words_that_its_own_became(scripted):
    script = {
        "You must read the new rules today.": ["Sie müssen heute die neuen Regeln lesen."],
        "read": ["Lesen"],
        "the new rules": ["Die neue Regel"],
        "You must read the [new] rules today.": ["Sie müssen heute die [neuen] Regeln lesen."],
    }
    text = 'You must <b>read</b> <a href="x">the <i>new</i> rules</a> today.'
    expected = 'Sie müssen heute <a href="x">die <i>neuen</i> Regeln</a> <b>lesen</b>.'
    assert scripted(script).translate(text).translation == expected


@pytest.mark.parametrize(
    ("text", "draft", "target", "expected"),
    [
        ('The word "pier" is short.', 'Das Wort "Pier" ist kurz.', "de", "Das Wort „Pier“ ist kurz."),
        ('He said "go home."', 'Er sagte "geh heim".', "de", "Er sagte „geh heim.“"),
        ("It has ten million seats.", "它有1 000万个座位.", "zh-Hans", "它有1,000万个座位。"),
        ("The pier is open.", "L&apos;appontement est ouvert.", "fr", "L'appontement est ouvert."),
        ("Opening hours", "Öffnungszeiten.", "de", "Öffnungszeiten"),
        ("Is the pier open?", "Le quai est-il ouvert ?", "fr", "Le quai est-il ouvert\u00a0?"),
        ("Is the pier open?", "¿Está abierto el muelle?", "es", "¿Está abierto el muelle?"),
        ('Yes, this "door" is open.', '对, 这个"门"开了.', "zh-Hans", "对，这个“门”开了。"),
        ('Yes, this "door" is open.', '对, 这个"门"开了.', "zh-Hant", "對，這個「門」開了。"),
        ("The taxi is here.", "出租车来了。", "zh-TW", "計程車來了。"),
        ("The taxi is here.", "出租车来了。", "zh-HK", "的士來了。"),
        ("The line is busy now.", "现在线路很忙。", "zh-TW", "現在線路很忙。"),
    ],
)
def test_the_targets_script_and_punctuation(scripted, text, draft, target, expected):
    translator = scripted({text: [draft]}, target=target, writes="zh" if "zh" in target else None)
    assert only(translator, text).translation == expected


def test_a_source_in_the_other_script_is_converted_for_the_model(scripted, tmp_path):
    scripted({"门开了。": ["The door is open."]}, source="zh", target="en")
    assert mt.translate("門開了。", target="en", neural=tmp_path / "model") == "The door is open."


def test_length_is_judged_across_scripts():
    assert not drops_a_clause(LONG, "风暴期间码头关闭，巴士绕港口远行。")
    assert drops_a_clause(LONG, "风暴期间码头关闭。")
    assert not drops_a_clause(
        "今天，玛丽·史密斯 (Mary Smith) 见了约翰·布朗 (John Brown)。", "Mary Smith met John Brown today."
    )
    assert is_runaway("The pier is open.", "码头开放开放开放。")
    assert not is_runaway("No, no, no.", "Nein, nein, nein.")


@given(st.lists(st.sampled_from(["a", " ", "ZX1", "[2]", "7", "Ł", FIRST_MASK])), st.sampled_from([CODE, BRACKETED]))
def test_a_model_that_copies_gives_back_the_source(parts, style):
    text = "".join(parts)
    disguised = disguise(text, unreadable(text, lambda word: "Ł" not in word), style)
    assert "Ł" not in disguised.text and FIRST_MASK not in disguised.text
    assert disguised.restored(disguised.text).replace(" ", "") == text.replace(" ", "")
