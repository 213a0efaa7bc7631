"""Reading a domain folder. It is data only, and each mistake is reported with its file, line and fix."""

from collections.abc import Iterator
from functools import cache
from pathlib import Path

from analysis.grammar.notation import symbol_of
from lexicons.errors import DataError, Location, suggest
from lexicons.languages import find_language
from lexicons.storage.tables import read_table, read_yaml
from sublanguages.format.catalogue import MANIFEST
from sublanguages.format.corrections import CORRECTIONS, read_corrections, standing, with_learned
from sublanguages.format.domain import GOAL, Correction, Domain, Manifest
from sublanguages.format.inheritance import laid_over
from sublanguages.format.lexicon import checked_grids, read_lexicon
from sublanguages.format.manifest import load_manifest, texts
from sublanguages.format.mistakes import Mistakes
from sublanguages.format.rule_files import read_rules, read_sides, read_terms
from sublanguages.format.trees import checked_examples, checked_syntax
from transfer.synchronous.columns import Columns, column_names
from transfer.synchronous.joins import Join
from transfer.synchronous.rules import BUILT_IN, Rule, member_class
from transfer.synchronous.template import Words, read_template
from transfer.terms.terminology import Lexeme

_ALWAYS_READ = ("en", "zh")
"""Format 1 has always allowed these columns, whatever a domain's languages."""


def load_domain(folder: Path, mistakes: Mistakes | None = None) -> Domain:
    """The domain, laid over those that it extends. The first mistake is raised unless `mistakes` is tolerant."""
    mistakes = mistakes or Mistakes()
    manifest = load_manifest(folder)
    tags = [*_ALWAYS_READ, *(tag for each in manifest.lineage for tag in each.languages)]
    columns = column_names(map(find_language, tags))
    rules: list[Rule] = []
    corrections: list[Correction] = []
    cantonese: dict[str, Words] = {}
    for layer, each in enumerate(reversed(manifest.folders)):
        rules = laid_over(rules, _read_grammar(each, columns, mistakes), layer)
        with mistakes:
            own = standing(read_corrections(each / CORRECTIONS, columns, mistakes))
            rules, corrections = with_learned(rules, own, layer), [*corrections, *own]
        with mistakes:
            cantonese |= _read_cantonese(each / "cantonese.tsv", mistakes)
    families = list(dict.fromkeys(find_language(tag).family for tag in tags))
    lexicon: list[Lexeme] = []
    grids: list[Path] = []
    joins: list[Join] = []
    for each in manifest.folders:
        for path in _files(each, "lexicon", ".tsv"):
            with mistakes:
                lexicon += read_lexicon(path, families, mistakes)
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
    sides = Columns(columns, find_language(manifest.script), {"yue": cantonese}, manifest.styles)
    return Domain(manifest, rules, joins, sides, lexicon, grids, examples, syntax, corrections)


def _files(folder: Path, stem: str, suffix: str) -> list[Path]:
    """A small domain has `rules.yaml`; a large one has a folder `rules/`. Editors' hidden files are passed over."""
    paths = [folder / f"{stem}{suffix}", *sorted(folder.glob(f"{stem}/*{suffix}"))]
    for other in (".csv", ".xlsx") if suffix == ".tsv" else ():  # One that was exported beside it is read instead.
        taken = {path for path in paths if path.is_file()}
        saved = [path for path in _files(folder, stem, other) if path.with_suffix(suffix) not in taken]
        paths += [path for path in saved if other == ".csv" or path.with_suffix(".csv") not in taken]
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
    defined = {*BUILT_IN, *mistakes.classes, *(rule.category for rule in rules)}
    used = [(GOAL, Location(str(manifest.folder / MANIFEST), 1))]
    for setting, names in (
        ("names", manifest.name_classes),
        ("open", manifest.open_classes),
        ("fragments", manifest.fragments),
        ("topics", manifest.topic_classes),
        ("patchwork", [manifest.patchwork] if manifest.patchwork else []),
    ):
        used += [(name, manifest.places[setting]) for name in names]
    used += [(name, rule.where) for rule in rules for name in classes_used(rule) if name not in defined]
    fix = cache(lambda name: suggest(name, defined, "add one"))
    for name, where in used:
        if name not in defined and (member := member_class(name)) not in defined:
            mistakes.add(where.error(f"no rule or term has the class '{member}'", fix(member)))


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
            yield Join(frozenset(texts(fields, "first")), frozenset(texts(fields, "second")), sides, entry.where)


def _read_cantonese(path: Path, mistakes: Mistakes) -> dict[str, Words]:
    words = {}
    for where, row in read_table(path, ["zh", "yue"], (), mistakes.add) if path.is_file() else ():
        with mistakes:
            shapes = read_template(row["yue"], where)
            if not row["zh"] or shapes[0].slots:
                raise where.error("a row needs plain words under both zh and yue", "fill in both cells")
            words[row["zh"]] = shapes[0].words[0]
    return words
