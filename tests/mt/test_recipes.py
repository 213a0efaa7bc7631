import os
import subprocess
import sys
from pathlib import Path

import pytest

import mt

EXAMPLE = Path(__file__).parents[2] / "examples" / "house-stage"
RULES = 'sentence:\n  - {en: "good morning", zh: "早安"}\n'


@pytest.fixture
def recipe(tmp_path):
    def write(text):
        path = tmp_path / "own.yaml"
        path.write_text(text, encoding="utf-8")
        return path

    return write


def routes(text, **options):
    result = mt.Translator(source="en", target="zh-Hans", **options).translate(text)
    return [segment.route for segment in result.segments]


def test_a_recipe_need_give_only_what_it_changes(recipe):
    text = "My uncle worked in Berlin last year."
    usual = mt.Translator(source="en", target="zh-Hans").translate(text).translation
    own = mt.Translator(source="en", target="zh-Hans", recipe=recipe("transfer: source-order\nplanners: []"))
    assert usual.index("柏林") < usual.index("工作")
    assert own.translate(text).translation.index("工作") < own.translate(text).translation.index("柏林")


def test_the_last_route_takes_any_sentence(recipe):
    assert routes("The cat sleeps.", recipe=recipe("routes: [memory, domain]")) == ["gloss"]


def test_the_glosser_is_a_stage(recipe):
    translator = mt.Translator(source="en", target="zh-Hans", recipe=recipe("routes: [gloss]\nglosser: copy"))
    (segment,) = translator.translate("The cat sleeps").segments
    assert (segment.translation, segment.unknown) == ("The cat sleeps", ("The cat sleeps",))


def test_a_domain_names_its_recipe_and_takes_it_along(make_domain, cli):
    folder = make_domain(RULES, manifest="recipe: drafts.yaml", drafts_yaml="source: en\nroutes: [domain, gloss]")
    assert routes("Good morning. The cat sleeps.", domain=folder) == ["domain", "gloss"]
    assert cli("domain", "install", folder, "--name", "with-recipe").status == 0
    try:
        assert routes("The cat sleeps.", domain="with-recipe") == ["gloss"]
    finally:
        cli("domain", "remove", "with-recipe")
    backwards = mt.Translator(source="zh-Hans", target="en", domain=folder).translate("猫在睡觉。")
    assert backwards.segments[0].route == "transfer"


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (
            "finishers: [scrip]",
            r"own.yaml:1: unknown stage 'scrip' under 'finishers'; did you mean 'script'.*classifiers",
        ),
        ("\ndecoder: quantities", "own.yaml:2: unknown stage 'quantities' under 'decoder'; use one of: beam"),
        ("analyser: [trained, trained-wide]", "'analyser' takes one stage"),
        ("routes: [neuronal]", "unknown route 'neuronal'.*domain, partial"),
        ("finisher: []", "did you mean 'finishers'"),
        ("format: 2", "format 2 is not known"),
        ("source: de", "the recipe is not for en to zh-Hans"),
        ("# nothing", "the recipe is empty"),
    ],
)
def test_a_mistake_is_named(recipe, text, message):
    with pytest.raises(mt.MtError, match=message):
        mt.Translator(source="en", target="zh-Hans", recipe=recipe(text))


def test_a_pair_without_models_cannot_have_the_transfer_route(recipe):
    with pytest.raises(mt.DataError, match="has the route 'transfer' but no 'analyser'"):
        mt.Translator(source="en", target="fr", recipe=recipe("routes: [transfer]"))


def test_another_package_adds_a_stage(tmp_path, cli):
    arguments = ["translate", "--to", "en", "--recipe", str(EXAMPLE / "recipe.yaml")]
    assert "unknown stage 'british-spelling'" in cli(*arguments, stdin="这个颜色很好。").err
    options = ["--quiet", "--no-index", "--no-deps", "--no-build-isolation", "--target", tmp_path]
    subprocess.run([sys.executable, "-m", "pip", "install", *options, EXAMPLE], check=True, capture_output=True)
    paths = os.pathsep.join([str(tmp_path), *filter(None, [os.environ.get("PYTHONPATH")])])
    run = subprocess.run(
        [sys.executable, "-m", "mt", *arguments],
        input="这个颜色很好。",
        env=os.environ | {"PYTHONPATH": paths},
        capture_output=True,
        encoding="utf-8",
        check=True,
    )
    assert "colour" in run.stdout
    assert "color" in mt.translate("这个颜色很好。", target="en")
