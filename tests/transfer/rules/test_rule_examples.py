"""Every shipped rule fires on its own example."""

from functools import cache
from pathlib import Path

import pytest

import mt
import transfer
from lexicons.storage.tables import read_yaml
from transfer.rules import matching

_DIRECTIONS = {"english": ("en", "zh-Hans"), "chinese": ("zh-Hans", "en")}
_NOT_RULES = ("kinds", "serial-kinds", "pronouns")


def _examples():
    for language in _DIRECTIONS:
        for path in sorted((Path(transfer.__file__).parent / language).glob("*.yaml")):
            if path.stem in _NOT_RULES:
                continue
            for group in read_yaml(path).fields().values():
                for rule in group.items():
                    name = f"{language}/{path.name}:{rule.where.line}"
                    yield pytest.param(language, rule.where, rule.fields()["example"].text(), id=name)


@cache
def _translator(language):
    source, target = _DIRECTIONS[language]
    return mt.Translator(source=source, target=target)


@pytest.mark.parametrize(("language", "where", "example"), list(_examples()))
def test_a_rule_fires_on_its_example(monkeypatch, language, where, example):
    fired = []
    carry_out = matching.carry_out

    def record(rule, sentence, spans):
        fired.append(rule.where)
        carry_out(rule, sentence, spans)

    monkeypatch.setattr(matching, "carry_out", record)
    _translator(language).translate(example)
    assert where in fired
