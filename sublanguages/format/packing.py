"""A domain's files as data, to be set down elsewhere: in the user's data folder, or on another machine."""

from collections.abc import Mapping
from pathlib import Path
from typing import cast

import yaml

from lexicons.storage.tables import quoted, read_data
from sublanguages.format.catalogue import MANIFEST
from sublanguages.format.manifest import load_manifest

Files = Mapping[str, bytes]
"""By path within a folder."""

_PARTS = (
    *(MANIFEST, "rules.yaml", "terms.tsv", "lexicon.tsv", "grids.tsv", "joins.yaml", "cantonese.tsv"),
    *("rules/*.yaml", "terms/*.tsv", "lexicon/*.tsv", "models/*.tsv"),
    *(f"{stem}.{ending}" for stem in ("terms", "terms/*", "lexicon", "lexicon/*") for ending in ("csv", "xlsx")),
    *("corrections.yaml", "syntax.yaml", "examples.txt", "examples.conllu", "examples/*.txt", "examples/*.conllu"),
)
"""Only these: a working folder often holds a corpus or a repository too."""


def packed(folder: Path, parent: str) -> Files:
    """`parent` is what the copy is to extend, if it extends anything."""
    paths = (path for part in _PARTS for path in folder.glob(part) if path.is_file())
    recipe = load_manifest(folder).recipe
    own_recipe = [recipe] if recipe and recipe.parent == folder else []
    files = {path.relative_to(folder).as_posix(): path.read_bytes() for path in [*paths, *own_recipe]}
    return files | {MANIFEST: _extending(folder / MANIFEST, parent).encode()} if parent else files


def unpack(files: Files, folder: Path) -> None:
    for name, content in files.items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_bytes(content)


def _extending(manifest: Path, parent: str) -> str:
    text = read_data(manifest).replace("\xa0", " ")  # as when it was loaded
    settings = cast(yaml.MappingNode, yaml.compose(text, yaml.SafeLoader))
    value = next(value for key, value in settings.value if key.value == "extends")
    ending = "\n" if value.style in ("|", ">") else ""
    return text[: value.start_mark.index] + quoted(parent) + ending + text[value.end_mark.index :]
