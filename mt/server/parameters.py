"""Checking a request's parameters."""

import re
import secrets
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from mt.server.bodies import MOST_TEXTS
from mt.server.jobs import Choice
from mt.server.offer import Offer
from mt.server.refusal import Refusal, quoted

_SURROGATE = re.compile("[\ud800-\udfff]")


@dataclass(frozen=True)
class Parameters:
    fields: Mapping[str, Any]
    char_limit: int

    def check_key(self, key: str) -> None:
        if not (given := self._optional("api_key")):
            raise Refusal("Please contact the server operator to get an API key")
        if not secrets.compare_digest(given.encode(), key.encode()):
            raise Refusal("Invalid API key", 403)

    @property
    def is_batch(self) -> bool:
        return isinstance(self.fields.get("q"), list)

    def texts(self) -> list[str]:
        if (q := self.fields.get("q")) in (None, "", []):
            raise Refusal("Invalid request: missing q parameter")
        texts = q if isinstance(q, list) else [q]
        if len(texts) > MOST_TEXTS:
            raise Refusal(
                f"Invalid request: request ({len(texts)}) exceeds text limit ({MOST_TEXTS}); send fewer texts"
            )
        if (size := max(len(_string("q", text)) for text in texts)) > self.char_limit:
            raise Refusal(f"Invalid request: request ({size}) exceeds text limit ({self.char_limit}); send it in parts")
        return texts

    def choice(self, offer: Offer) -> Choice:
        code = self._required("source")
        source = None if code == "auto" else offer.language_named(code)
        target = offer.language_named(self._required("target"))
        if source:
            offer.check_pair(source, target)
        if domain := self._optional("domain"):
            offer.check_domain(domain := domain.lower())
        return Choice(source, target, domain)

    def is_html(self) -> bool:
        if (name := self._optional("format") or "text") not in ("text", "html"):
            raise Refusal(f"{quoted(name)} format is not supported; use text or html")
        return name == "html"

    def alternatives(self) -> int:
        given = self.fields.get("alternatives")
        if not re.fullmatch("-?[0-9]{1,9}", number := "0" if given in (None, "") else str(given)):
            raise Refusal("Invalid request: alternatives parameter is not a number")
        return max(0, int(number))

    def names(self, parameter: str) -> tuple[str, ...]:
        return tuple(filter(None, map(str.strip, (self._optional(parameter) or "").split(","))))

    def _required(self, name: str) -> str:
        if not (value := self._optional(name)):
            raise Refusal(f"Invalid request: missing {name} parameter")
        return value

    def _optional(self, name: str) -> str | None:
        return None if (value := self.fields.get(name)) is None else _string(name, value)


def _string(name: str, value: object) -> str:
    if not isinstance(value, str):
        raise Refusal(
            f"Invalid request: {name} must be {'a string or a list of strings' if name == 'q' else 'a string'}"
        )
    if _SURROGATE.search(value):
        raise Refusal(f"Invalid request: {name} has half of a surrogate pair; it may have been cut inside a character")
    return value
