"""The Python API."""

import warnings
from functools import lru_cache

from mt.files.paragraphs import paragraphs, split_lines
from mt.recipes.assembling import Pipelines
from mt.recipes.settings import FileName, Settings, WrongTypeError
from mt.results import Translation
from sublanguages.format.catalogue import shipped_domains


class Translator:
    """Loads a language pair, a domain and the user's terms once, then translates any number of texts.

    `source` is detected for each text if it is None. `domain` is a domain's name or a folder. `glossary` and
    `memory` are files. `route` skips the routes before it. `models` is a folder that `mt train transfer` wrote.
    `recipe` is a file that names the routes and stages to use. `neural` is a CTranslate2 model's folder or an Argos
    package, which drafts what the memory and the domain leave.
    """

    def __init__(
        self,
        *,
        source: str | None = None,
        target: str,
        domain: FileName | None = None,
        glossary: FileName | None = None,
        memory: FileName | None = None,
        route: str | None = None,
        models: FileName | None = None,
        recipe: FileName | None = None,
        neural: FileName | None = None,
    ) -> None:
        self._pipelines = Pipelines(
            Settings.read(source, target, domain, glossary, memory, None, warnings.warn, route, models, recipe, neural)
        )

    def translate(self, text: str, *, reflow: bool = False) -> Translation:
        """Translate `text` line for line. With `reflow`, a hard-wrapped paragraph becomes one line."""
        if not isinstance(text, str):
            fix = "decode it first" if isinstance(text, bytes) else "translate one text at a time"
            raise WrongTypeError(f"text must be a str, not {type(text).__name__}; {fix}")
        pipeline = self._pipelines[self._pipelines.settings.source_of(text)]
        lines = list(paragraphs(split_lines(text), reflow))
        results = [each.result for each in pipeline.translate([(line.text,) for line in lines])]
        translation = "".join(result.translation + line.ending for result, line in zip(results, lines, strict=True))
        return Translation(text, translation, tuple(segment for result in results for segment in result.segments))


def translate(
    text: str,
    *,
    source: str | None = None,
    target: str,
    domain: FileName | None = None,
    glossary: FileName | None = None,
    memory: FileName | None = None,
    neural: FileName | None = None,
) -> str:
    """Translate `text` and return the words alone. Use a `Translator` to learn which sentences need review."""
    # A user's own files may be edited between calls, so only what ships with mt is kept loaded.
    # That leaves out installed domains, which can be replaced.
    is_shipped = domain is None or (isinstance(domain, str) and domain in shipped_domains())
    are_names = isinstance(target, str) and isinstance(source, str | None)
    if is_shipped and are_names and not (glossary or memory or neural):
        translator = _kept(source=source, target=target, domain=str(domain) if domain else None)
    else:
        translator = Translator(
            source=source, target=target, domain=domain, glossary=glossary, memory=memory, neural=neural
        )
    return translator.translate(text).translation


_kept = lru_cache(maxsize=4)(Translator)
