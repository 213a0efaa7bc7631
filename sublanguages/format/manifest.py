"""Reading `domain.yaml`."""

from collections.abc import Mapping, Sequence
from pathlib import Path

from lexicons.errors import DataError, Location, UsageError
from lexicons.languages import Language, find_language, varieties
from lexicons.languages.writing import SETTINGS, Overrides, setting_problem
from lexicons.storage.tables import Entry, read_yaml
from lexicons.values import KINDS, Style, reader_of
from sublanguages.format.catalogue import MANIFEST, find_domain
from sublanguages.format.domain import FORMAT, Balance, Manifest
from transfer.synchronous.columns import ALSO, Styles, column_names

_DEFAULT_SCRIPT = "zh-Hant"
_KEYS = (
    *("languages", "extends", "description", "script", "writing", "style", "recipe"),
    *("names", "open", "fragments", "topics", "balance", "patchwork"),
)


def load_manifest(folder: Path, children: Sequence[Path] = ()) -> Manifest:
    """A setting that is left out is the parent's. `children` are the domains that led here by extending."""
    content = _content(folder / MANIFEST)
    fields = content.fields(["format"], _KEYS)
    parent = _parent(fields["extends"], [*children, folder.resolve()]) if "extends" in fields else None
    if not parent:
        content.fields(["languages"])
    base = parent or Manifest(folder, languages=(), script=_DEFAULT_SCRIPT)
    languages = base.languages
    if "languages" in fields:
        languages = [read_language(entry).tag for entry in fields["languages"].items()]
    return Manifest(
        folder,
        description=fields["description"].text() if "description" in fields else base.description,
        languages=languages,
        script=_script(fields["script"], parent) if "script" in fields else base.script,
        name_classes=texts(fields, "names", base.name_classes),
        open_classes=texts(fields, "open", base.open_classes),
        fragments=texts(fields, "fragments", base.fragments),
        topic_classes=texts(fields, "topics", base.topic_classes),
        balance=_balance(fields["balance"], base.balance) if "balance" in fields else base.balance,
        patchwork=fields["patchwork"].text() if "patchwork" in fields else base.patchwork,
        parent=parent,
        places={**base.places, **{name: entry.where for name, entry in fields.items()}},
        writing=_writing(fields["writing"], languages, base.writing) if "writing" in fields else base.writing,
        styles=_styles(fields["style"], languages, base.styles) if "style" in fields else base.styles,
        recipe=_recipe(fields["recipe"], folder) if "recipe" in fields else base.recipe,
    )


def read_language(entry: Entry) -> Language:
    try:
        return find_language(entry.text())
    except UsageError:
        raise entry.where.error(
            f"'{entry.text()}' is not a language", "use a BCP 47 tag, such as en or fr-CA"
        ) from None


def texts(fields: Mapping[str, Entry], name: str, otherwise: Sequence[str] = ()) -> list[str]:
    return [item.text() for item in fields[name].items()] if name in fields else list(otherwise)


def _content(path: Path) -> Entry:
    content = read_yaml(path)
    if content is None:
        raise Location(str(path), 1).error("the file is empty", f"begin it with 'format: {FORMAT}'")
    version = content.fields(["format"])["format"]
    if version.text() != str(FORMAT):
        raise version.where.error(f"format {version.text()} is not known", f"this version of mt reads format {FORMAT}")
    return content


def _parent(entry: Entry, children: Sequence[Path]) -> Manifest:
    try:
        folder = find_domain(entry.text(), children[-1]).resolve()
    except UsageError as error:
        raise DataError(f"{entry.where}: {error}") from None
    if folder in children:
        cycle = " > ".join(each.name for each in [*children[children.index(folder) :], folder])
        raise entry.where.error(f"'{folder.name}' extends itself ({cycle})", "remove 'extends' from one of these")
    return load_manifest(folder, children)


def _script(entry: Entry, parent: Manifest | None) -> str:
    script, family = entry.text(), find_language(_DEFAULT_SCRIPT).family
    valid = [each.code for each in varieties(family) if each.spoken == family]
    if script not in valid:
        raise entry.where.error(f"'{script}' is not valid here", f"use one of: {', '.join(valid)}")
    if parent and script != parent.script:
        fix = f"remove this line, and write {script} in a column of that name"
        raise entry.where.error(f"the {family} column of '{parent.name}' is in {parent.script}", fix)
    return script


def _balance(entry: Entry, inherited: Mapping[str, Balance]) -> dict[str, Balance]:
    balance = dict(inherited)
    for family, given in entry.fields().items():
        weights = {name: value.number() for name, value in given.fields((), Balance._fields).items()}
        balance[family] = balance.get(family, Balance())._replace(**weights)
    return balance


def _writing(entry: Entry, languages: Sequence[str], inherited: Mapping[str, Overrides]) -> dict[str, Overrides]:
    writing = dict(inherited)
    for column, given in entry.fields((), column_names(map(find_language, languages))).items():
        settings = given.fields((), SETTINGS)
        for name, value in settings.items():
            if problem := setting_problem(name, value.text()):
                raise value.where.error(f"'{value.text()}' is not valid as '{name}'", problem)
        writing[column] = (*writing.get(column, ()), *((name, value.text()) for name, value in settings.items()))
    return writing


def _styles(entry: Entry, languages: Sequence[str], inherited: Styles) -> Styles:
    """A kind that is given replaces the parent's."""
    styles = {column: dict(kinds) for column, kinds in inherited.items()}
    for column, given in entry.fields((), column_names(map(find_language, languages))).items():
        for name, examples in given.fields((), [*KINDS, "list", *(ALSO + kind for kind in KINDS)]).items():
            own = [example.text() for example in examples.items()]
            try:
                Style().add(reader_of(find_language(column)), name.removeprefix(ALSO), own)
            except UsageError as error:
                raise DataError(f"{examples.where}: {error}") from None
            styles.setdefault(column, {})[name] = own
    return styles


def _recipe(entry: Entry, folder: Path) -> Path:
    """It lies in the folder, so that it goes wherever the domain is installed or sent."""
    name = entry.text()
    if Path(name).name != name or not (folder / name).is_file():
        raise entry.where.error(f"there is no file '{name}' beside {MANIFEST}", "put the recipe in the domain's folder")
    return folder / name
