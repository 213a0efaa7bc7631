"""Reading a domain folder. It is data only, and each mistake is reported with its file, line and fix."""

from collections.abc import Iterator, Mapping, Sequence
from functools import cache
from pathlib import Path

from analysis.grammar.notation import symbol_of
from lexicons.errors import DataError, Location, UsageError, suggest
from lexicons.languages import domain_languages
from lexicons.storage.tables import Entry, read_table, read_yaml
from sublanguages.format.catalogue import MANIFEST, find_domain
from sublanguages.format.corrections import CORRECTIONS, read_corrections, standing, with_learned
from sublanguages.format.domain import FORMAT, GOAL, Balance, Correction, Domain, Manifest
from sublanguages.format.inheritance import laid_over
from sublanguages.format.lexicon import checked_grids, read_lexicon
from sublanguages.format.mistakes import Mistakes
from sublanguages.format.rule_files import language_columns, read_rules, read_sides, read_terms
from sublanguages.format.trees import checked_examples, checked_syntax
from transfer.synchronous.columns import Columns
from transfer.synchronous.joins import Join
from transfer.synchronous.rules import NUMBER, Rule
from transfer.synchronous.template import Words, read_template
from transfer.terms.terminology import Lexeme

_SCRIPTS = ("zh-Hant", "zh-Hans")
_SETTINGS = ("languages", "extends", "description", "script", "names", "open", "fragments", "balance", "patchwork")


def load_domain(folder: Path, mistakes: Mistakes | None = None) -> Domain:
    """The domain, laid over those that it extends. The first mistake is raised unless `mistakes` is tolerant."""
    mistakes = mistakes or Mistakes()
    manifest = load_manifest(folder)
    columns = language_columns()
    rules: list[Rule] = []
    corrections: list[Correction] = []
    cantonese: dict[str, Words] = {}
    for layer, each in enumerate(reversed(manifest.folders)):
        rules = laid_over(rules, _read_grammar(each, columns, mistakes), layer)
        with mistakes:
            own = standing(read_corrections(each / CORRECTIONS, mistakes))
            rules, corrections = with_learned(rules, own, layer), [*corrections, *own]
        with mistakes:
            cantonese |= _read_cantonese(each / "cantonese.tsv", mistakes)
    lexicon: list[Lexeme] = []
    grids: list[Path] = []
    joins: list[Join] = []
    for each in manifest.folders:
        for path in _files(each, "lexicon", ".tsv"):
            with mistakes:
                lexicon += read_lexicon(path, mistakes)
        with mistakes:
            grids[:0] = filter(None, [checked_grids(each / "grids.tsv")])
        with mistakes:
            joins += _read_joins(each / "joins.yaml", columns, mistakes)
    examples: list[Path] = []
    syntax: list[Path] = []
    for each in reversed(manifest.folders):
        examples += checked_examples(
            [*_files(each, "examples", ".txt"), *_files(each, "examples", ".conllu")], mistakes
        )
        syntax += checked_syntax(each / "syntax.yaml", mistakes)
    if (rules or not (lexicon or grids or examples or syntax or corrections)) and not mistakes.lost_a_file:
        _check_classes(manifest, rules, mistakes)
    return Domain(
        manifest, rules, joins, Columns(manifest.script, cantonese), lexicon, grids, examples, syntax, corrections
    )


def load_manifest(folder: Path, children: Sequence[Path] = ()) -> Manifest:
    """A setting that is left out is the parent's. `children` are the domains that led here by extending."""
    path = folder / MANIFEST
    if (content := read_yaml(path)) is None:
        raise Location(str(path), 1).error("the file is empty", f"begin it with 'format: {FORMAT}'")
    version = content.fields(["format"])["format"]
    if version.text() != str(FORMAT):
        raise version.where.error(f"format {version.text()} is not known", f"this version of mt reads format {FORMAT}")
    fields = content.fields(["format"], _SETTINGS)
    parent = _parent(fields["extends"], [*children, folder.resolve()]) if "extends" in fields else None
    if not parent:
        content.fields(["languages"])
    base = parent or Manifest(folder, "", (), _SCRIPTS[0], (), (), (), {})
    for entry in fields["languages"].items() if "languages" in fields else ():
        _one_of(entry, [language.code for language in domain_languages()])
    script = _one_of(fields["script"], _SCRIPTS) if "script" in fields else base.script
    if parent and script != parent.script:
        fix = f"remove this line, and write {script} in a column of that name"
        raise fields["script"].where.error(f"the zh column of '{parent.name}' is in {parent.script}", fix)
    return Manifest(
        folder,
        fields["description"].text() if "description" in fields else base.description,
        _texts(fields, "languages", base.languages),
        script,
        _texts(fields, "names", base.name_classes),
        _texts(fields, "open", base.open_classes),
        _texts(fields, "fragments", base.fragments),
        _balance(fields["balance"], base.balance) if "balance" in fields else base.balance,
        fields["patchwork"].text() if "patchwork" in fields else base.patchwork,
        parent,
        {**base.places, **{name: entry.where for name, entry in fields.items()}},
    )


def _parent(entry: Entry, children: Sequence[Path]) -> Manifest:
    try:
        folder = find_domain(entry.text(), children[-1]).resolve()
    except UsageError as error:
        raise DataError(f"{entry.where}: {error}") from None
    if folder in children:
        cycle = " > ".join(each.name for each in [*children[children.index(folder) :], folder])
        raise entry.where.error(f"'{folder.name}' extends itself ({cycle})", "remove 'extends' from one of these")
    return load_manifest(folder, children)


def _balance(entry: Entry, inherited: Mapping[str, Balance]) -> dict[str, Balance]:
    balance = dict(inherited)
    for family, given in entry.fields().items():
        weights = {name: value.number() for name, value in given.fields((), Balance._fields).items()}
        balance[family] = balance.get(family, Balance())._replace(**weights)
    return balance


def _one_of(entry: Entry, valid: Sequence[str]) -> str:
    if entry.text() not in valid:
        raise entry.where.error(f"'{entry.text()}' is not valid here", f"use one of: {', '.join(valid)}")
    return entry.text()


def _texts(fields: Mapping[str, Entry], name: str, otherwise: Sequence[str] = ()) -> list[str]:
    return [item.text() for item in fields[name].items()] if name in fields else list(otherwise)


def _files(folder: Path, stem: str, suffix: str) -> list[Path]:
    """A small domain has `rules.yaml`; a large one has a folder `rules/`. Editors' hidden files are passed over."""
    paths = [folder / f"{stem}{suffix}", *sorted(folder.glob(f"{stem}/*{suffix}"))]
    return [path for path in paths if path.is_file() and not path.name.startswith((".", "~"))]


def _read_grammar(folder: Path, columns: list[str], mistakes: Mistakes) -> list[Rule]:
    rules: list[Rule] = []
    for stem, suffix, read in (("rules", ".yaml", read_rules), ("terms", ".tsv", read_terms)):
        for path in _files(folder, stem, suffix):
            try:
                rules += read(path, columns, mistakes)
            except DataError as error:
                mistakes.add(error)
                mistakes.lost_a_file = True
    return rules


def _check_classes(manifest: Manifest, rules: list[Rule], mistakes: Mistakes) -> None:
    defined = {NUMBER, *mistakes.classes, *(rule.category for rule in rules)}
    used = [(GOAL, Location(str(manifest.folder / MANIFEST), 1))]
    for setting, names in (
        ("names", manifest.name_classes),
        ("open", manifest.open_classes),
        ("fragments", manifest.fragments),
        ("patchwork", [manifest.patchwork] if manifest.patchwork else []),
    ):
        used += [(name, manifest.places[setting]) for name in names]
    used += [(name, rule.where) for rule in rules for name in classes_used(rule) if name not in defined]
    fix = cache(lambda name: suggest(name, defined, "add one"))
    for name, where in used:
        if name not in defined:
            mistakes.add(where.error(f"no rule or term has the class '{name}'", fix(name)))


def classes_used(rule: Rule) -> list[str]:
    shapes = next(iter(rule.sides.values()))  # every side has the same slots
    return list(dict.fromkeys([symbol_of(slot.name) for shape in shapes for slot in shape.slots]))


def _read_joins(path: Path, columns: list[str], mistakes: Mistakes) -> Iterator[Join]:
    content = read_yaml(path) if path.is_file() else None
    for entry in content.items() if content else ():
        with mistakes:
            fields = entry.fields((), ["first", "second", *columns])
            sides = read_sides(fields, columns)
            for shape in (shape for shapes in sides.values() for shape in shapes):
                if shape.slots or any(not text for text, _ in shape.words[0]):
                    raise entry.where.error("a join cannot be empty or have a slot", 'write one such as "，而"')
            yield Join(frozenset(_texts(fields, "first")), frozenset(_texts(fields, "second")), sides, entry.where)


def _read_cantonese(path: Path, mistakes: Mistakes) -> dict[str, Words]:
    words = {}
    for where, row in read_table(path, ["zh", "yue"], (), mistakes.add) if path.is_file() else ():
        with mistakes:
            shapes = read_template(row["yue"], where)
            if not row["zh"] or shapes[0].slots:
                raise where.error("a row needs plain words under both zh and yue", "fill in both cells")
            words[row["zh"]] = shapes[0].words[0]
    return words
