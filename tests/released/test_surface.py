"""All that a release offered is still there: commands, flags, statuses, names, JSON keys, addresses and imports.

Each `observe_*` function lists facts about the running code, one a line. A release's facts are stored in its
`surface.yaml`, and must be among today's. Run this file as a script to print the facts of the code that it imports.
"""

import dataclasses
import inspect
import json
import os
import re
import signal
import subprocess
import sys
import tempfile
from contextlib import contextmanager
from importlib import import_module
from pathlib import Path
from types import SimpleNamespace

import httpx
import pytest
import yaml

import mt

STORED = Path(__file__).with_name("cdb08ca")
FERRIES = STORED / "ferries"
MT = [sys.executable, "-m", "mt"]
COVERED = "The ferry to Central will leave in 5 minutes."
PARTLY_COVERED = "The ferry to Zorbia will leave."
API_KEY = "a-key-for-this-test"


def released(section):
    return yaml.safe_load((STORED / "surface.yaml").read_text(encoding="utf-8"))[section]


def assert_nothing_lost(section, today):
    lost = {
        name: missing
        for name, facts in released(section).items()
        if (missing := [fact for fact in facts if fact not in today.get(name, [])])
    }
    assert not lost


def help_entries(text, heading):
    """The first column of a section of `--help`."""
    section = re.search(rf"^{heading}:\n((?:  .*\n)+)", text, re.MULTILINE)
    return re.findall(r"^  (\S.*?)(?:  |$)", section[1], re.MULTILINE) if section else []


def help_pages(cli, *words):
    text = cli(*words, "--help").out
    yield " ".join(["mt", *words]), text
    for command in help_entries(text, "Commands"):
        yield from help_pages(cli, *words, command)


def observe_commands(pages):
    commands = {}
    for command, text in pages.items():
        facts = commands[command] = []
        for position, argument in enumerate(help_entries(text, "Arguments"), start=1):
            facts.append(f"argument {position}")
            if argument.endswith("..."):
                facts.append(f"argument {position} may be repeated")
        for option in help_entries(text, "Options"):
            value = "" if option.split()[-1].startswith("-") else " VALUE"
            facts += [flag + value for flag in re.findall(r"(?:^| )(--?[\w-]+)", option)]
    return commands


def observe_required(pages):
    """What each command cannot run without."""
    required = {}
    for command, text in pages.items():
        arguments = [argument for argument in help_entries(text, "Arguments") if not argument.startswith("[")]
        options = re.findall(r"^  (?:-\w, )?(--[\w-]+)(.*(?:\n   .*)*)", text, re.MULTILINE)
        required[command] = [f"argument {position}" for position in range(1, len(arguments) + 1)]
        required[command] += [flag for flag, description in options if "required]" in description]
    return required


def parameter_facts(function, prefix=""):
    parameters = [parameter for name, parameter in inspect.signature(function).parameters.items() if name != "self"]
    for position, parameter in enumerate(parameters, start=1):
        yield f"{prefix}takes {parameter.name}"
        if parameter.kind is not parameter.KEYWORD_ONLY:
            yield f"{prefix}takes {parameter.name} at position {position}"
        if parameter.default is not parameter.empty:
            yield f"{prefix}takes {parameter.name}={parameter.default!r}"


def class_facts(public):
    yield from (f"inherits from {base.__name__}" for base in public.__mro__[1:-1])
    if issubclass(public, Exception):
        return
    yield from parameter_facts(public)
    fields = [field.name for field in dataclasses.fields(public)] if dataclasses.is_dataclass(public) else []
    for name in sorted({*fields, *dir(public)}):
        if name.startswith("_"):
            continue
        yield f"has .{name}"
        if inspect.isfunction(member := getattr(public, name, None)):
            yield from parameter_facts(member, prefix=f".{name} ")


def observe_names():
    names = {f"mt.{name}": getattr(mt, name) for name in mt.__all__}
    return {
        name: list(class_facts(public) if inspect.isclass(public) else parameter_facts(public))
        for name, public in names.items()
    }


def key_paths(value, path=""):
    """Such as `.segments[].route is a string`. A key that names a route depends on the text, and is written ROUTE."""
    if isinstance(value, dict):
        for key, item in value.items():
            name = "ROUTE" if path.endswith((".routes", ".by_route")) else key
            yield from key_paths(item, f"{path}.{name}")
    elif isinstance(value, list):
        yield f"{path or '.'} is a list"
        for item in value:
            yield from key_paths(item, f"{path}[]")
    elif value is not None:
        kinds = {str: "string", bool: "boolean", int: "number", float: "number"}
        yield f"{path} is a {kinds[type(value)]}"


def observe_json(cli, folder):
    files = {
        "text.txt": f"{COVERED}\nThe ferry to Zorbia Point will leave.\n",
        "pairs.tsv": f"{COVERED}\t往中環的小輪快將開出。\n{PARTLY_COVERED}\t往佐比亞的船將開出。\n",
        "other.txt": "小輪快將開出。\n船將開出。\n",
        "terms.tsv": "en\tzh-Hant\nferry\t渡輪\n",
    }
    for name, text in files.items():
        (folder / name).write_text(text, encoding="utf-8")
    options = ("--from", "en", "--to", "zh-Hant", "--json")
    comparing = ("--compare", "--hypothesis", folder / "other.txt", "--glossary", folder / "terms.tsv")
    translated = cli("translate", folder / "text.txt", "--domain", FERRIES, *options).out
    evaluated = cli("evaluate", folder / "pairs.tsv", "--domain", FERRIES, *comparing, *options).out
    covered = cli("domain", "coverage", FERRIES, folder / "text.txt", *options).out
    documents = {
        "mt translate --json": json.loads(translated.splitlines()[-1]),
        "mt evaluate --json": json.loads(evaluated),
        "mt domain coverage --json": json.loads(covered),
    }
    return {command: sorted(set(key_paths(document))) for command, document in documents.items()}


def observe_statuses(cli, folder):
    pairs, broken = folder / "pairs.tsv", folder / "broken"
    pairs.write_text(f"{COVERED}\t往中環的船快將開出。\n", encoding="utf-8")
    broken.mkdir()
    (broken / "domain.yaml").write_text("[not YAML\n", encoding="utf-8")
    options = ("--to", "zh-Hant", "--domain", FERRIES)
    scoring = ("evaluate", pairs, *options, "--no-ter")
    against_an_example = ("--source", "The ferry to Central will leave.", "--target", "往中區的渡輪將開出。")
    outcomes = {
        "an unknown command": cli("frobnicate"),
        "an unknown flag": cli("translate", *options, "--frobnicate"),
        "translate, with review needed": cli("translate", *options, stdin=PARTLY_COVERED),
        "translate --strict, with no review needed": cli("translate", *options, "--strict", stdin=COVERED),
        "translate --strict, with review needed": cli("translate", *options, "--strict", stdin=PARTLY_COVERED),
        "translate, a missing file": cli("translate", folder / "missing.txt", *options),
        "translate, a broken domain": cli("translate", "--to", "zh-Hant", "--domain", broken, stdin=COVERED),
        "translate, an unknown domain": cli("translate", "--to", "zh-Hant", "--domain", "no-such", stdin=COVERED),
        "translate, an unknown language": cli("translate", "--to", "not a language", stdin=COVERED),
        "evaluate, above --min-bleu": cli(*scoring, "--min-bleu", "1"),
        "evaluate, below --min-bleu": cli(*scoring, "--min-bleu", "99"),
        "evaluate, a missing file": cli("evaluate", folder / "missing.tsv", *options),
        "evaluate, no input": cli("evaluate", *options),
        "explain": cli("explain", COVERED, *options),
        "domain check, a broken domain": cli("domain", "check", broken),
        "domain list": cli("domain", "list"),
        "domain new": cli("domain", "new", folder / "new"),
        "domain teach, against an example": cli("domain", "teach", folder / "new", *against_an_example),
    }
    statuses = {case: outcome.status for case, outcome in outcomes.items()}
    statuses["translate, interrupted"] = status_when_interrupted("translate", "--from", "en", *options)
    return {case: [status] for case, status in statuses.items()}


def status_when_interrupted(*arguments):
    pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE, "stderr": subprocess.DEVNULL}
    with subprocess.Popen([*MT, *map(str, arguments)], encoding="utf-8", **pipes) as process:
        print(COVERED, file=process.stdin, flush=True)
        process.stdout.readline()
        process.terminate()  # handled as Ctrl-C is, and unlike SIGINT it is not ignored in a background job
        return process.wait(30)


@contextmanager
def served():
    command = [*MT, "serve", "--port", "0", "--jobs", "1", "--domain", str(FERRIES)]
    environment = os.environ | {"MT_API_KEY": API_KEY}
    with subprocess.Popen(command, stderr=subprocess.PIPE, text=True, env=environment) as process:
        try:
            first_line = process.stderr.readline()
            url = re.search(r"http://127\.0\.0\.1:\d+", first_line)
            assert url, first_line
            with httpx.Client(base_url=url[0], timeout=300, trust_env=False) as client:
                yield client
        finally:
            process.send_signal(signal.SIGTERM)
            process.wait(30)


def reply_facts(reply):
    media_type = reply.headers["content-type"].partition(";")[0]
    facts = [f"status {reply.status_code}", f"type {media_type}"]
    if "x-needs-review" in reply.headers:
        facts.append(f"header X-Needs-Review {reply.headers['x-needs-review']}")
    if media_type == "application/json" and reply.content:
        facts += sorted(set(key_paths(reply.json())))
    return facts


def observe_http():
    fields = {"q": PARTLY_COVERED, "source": "en", "target": "zt", "api_key": API_KEY}
    bodies = {
        "POST /translate": {},
        "POST /translate with source=auto and alternatives": {"source": "auto", "alternatives": 1},
        "POST /translate with a list": {"q": [COVERED, PARTLY_COVERED], "source": "auto", "alternatives": 1},
        "POST /translate with format and domain": {"q": f"<p>{COVERED}</p>", "format": "html", "domain": "ferries"},
        "POST /translate with an unknown domain": {"domain": "no-such"},
        "POST /translate with no key": {"api_key": None},
        "POST /translate with a wrong key": {"api_key": "wrong"},
        "POST /explain": {},
        "POST /detect": {},
    }
    without_bodies = [
        *("GET /languages", "POST /languages", "GET /frontend/settings", "GET /health", "HEAD /health"),
        *("GET /", "GET /page.js", "GET /page.css", "GET /icon.svg", "GET /explanation.css"),
        *("GET /no-such-address", "GET /translate"),
    ]
    with served() as client:
        replies = {case: client.post(case.split()[1], json=fields | body) for case, body in bodies.items()}
        replies["POST /translate as a form"] = client.post("/translate", data=fields)
        replies["POST /translate as a query string"] = client.post("/translate", params=fields)
        replies |= {case: client.request(*case.split()) for case in without_bodies}
    facts = {case: reply_facts(reply) for case, reply in replies.items()}
    for language in replies["GET /languages"].json():
        facts["GET /languages"] += [f"offers {language['code']} to {target}" for target in language["targets"]]
    return facts


def test_every_command_and_flag_remains_and_none_became_required(cli):
    pages = dict(help_pages(cli))
    assert_nothing_lost("commands", observe_commands(pages))
    required = observe_required(pages)
    for command, once_required in released("required").items():
        assert set(required[command]) <= set(once_required), command


def test_every_exit_status_remains(cli, tmp_path):
    assert_nothing_lost("statuses", observe_statuses(cli, tmp_path))


def test_every_public_name_remains():
    assert_nothing_lost("names", observe_names())
    assert str(mt.Translation("Rain.", "有雨。")) == "有雨。"


def test_every_json_key_remains(cli, tmp_path):
    assert_nothing_lost("json", observe_json(cli, tmp_path))


def test_every_http_route_and_its_keys_remain():
    assert_nothing_lost("http", observe_http())


@pytest.mark.parametrize(
    ("alias", "expected"),
    [
        *((alias, "往中环的渡轮将开出。") for alias in ("zh", "zh-CN", "zh-Hans", "chinese", "simplified")),
        *((alias, "往中環的渡輪將開出。") for alias in ("zt", "zh_TW", "ZH-hk", "zh-MO", "traditional")),
        *((alias, "去中環嘅渡輪將開出。") for alias in ("yue", "zh-yue", "cantonese")),
    ],
)
def test_a_language_keeps_its_aliases(alias, expected):
    assert mt.translate("The ferry to Central will leave.", source="en-GB", target=alias, domain=FERRIES) == expected


def test_the_command_keeps_its_entry_point():
    assert callable(import_module("mt.cli").main)


def test_the_example_of_the_grammar_engine_still_runs():
    """As the released docs/architecture.md gives it. No other page imports anything but `mt`."""
    from analysis.grammar import Parser, add_trace_features, read_rule
    from lexicons.errors import Location

    where = Location("example", 1)
    rules = [
        read_rule("TOP -> NP <<< TRACE, S", ["NP.head = TRACE.head"], where),
        read_rule("S -> NP, VP", [], where),
        read_rule("VP -> verb, TRACE", ["verb.object = TRACE.head"], where),
    ]
    assert Parser(*add_trace_features(rules, "TOP"))


def run_in_a_process(*arguments, stdin=""):
    done = subprocess.run([*MT, *map(str, arguments)], input=stdin, capture_output=True, encoding="utf-8")
    return SimpleNamespace(status=done.returncode, out=done.stdout)


def print_surface():
    pages = dict(help_pages(run_in_a_process))
    with tempfile.TemporaryDirectory() as first, tempfile.TemporaryDirectory() as second:
        surface = {
            "commands": observe_commands(pages),
            "required": observe_required(pages),
            "statuses": observe_statuses(run_in_a_process, Path(first)),
            "names": observe_names(),
            "json": observe_json(run_in_a_process, Path(second)),
            "http": observe_http(),
        }
    print("# What the release offered, as printed by test_surface.py.")
    for section, facts in surface.items():
        short_lists = None if section in ("required", "statuses") else False
        print(
            "\n" + yaml.safe_dump({section: facts}, sort_keys=False, width=110, default_flow_style=short_lists), end=""
        )


if __name__ == "__main__":
    print_surface()
