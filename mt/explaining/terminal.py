"""An explanation in a terminal."""

from collections.abc import Iterable

from rich import box, console, padding, table, text, tree

from mt.explaining.sections import Alignment, Explanation, Node, Section, Table, Tree


def print_explanations(explanations: Iterable[Explanation]) -> None:
    # The text is the user's, so nothing in it is taken for markup.
    output = console.Console(markup=False, emoji=False, highlight=False)
    output.width = output.width if output.is_terminal else 160
    with output.capture() as captured:
        for segment, verdict, sections in explanations:
            output.print(segment.source, style="bold")
            output.print(segment.translation, style="bold yellow" if segment.needs_review else "bold green")
            output.print(f"Route {segment.route}. {verdict}\n")
            for section in sections:
                output.print(section.title, style="bold")
                output.print(padding.Padding(_shown(section), (0, 0, 1, 2), expand=False))
    print("\n".join(line.rstrip() for line in captured.get().rstrip().split("\n")))


def _shown(section: Section) -> console.RenderableType:
    if isinstance(section, Tree):
        return _branch(section.root)
    if isinstance(section, Alignment):
        sources: list[list[str]] = [[] for _ in section.target]
        for source, target, is_direct in section.links:
            sources[target] += [section.source[source]] * is_direct
        pairs = zip(section.target, sources, strict=True)
        return text.Text(" | ".join(f"{word} ← {' '.join(own) or '∅'}" for word, own in pairs))
    return _table(section)


def _table(section: Table) -> console.RenderableType:
    grid = table.Table(
        box=box.SIMPLE_HEAD, show_header=any(section.columns), show_edge=False, pad_edge=False, header_style="dim"
    )
    for column in section.columns:
        grid.add_column(column, overflow="fold")
    for row in section.rows:
        grid.add_row(*map(text.Text, row))
    return console.Group(grid, text.Text(section.note, "dim")) if section.note else grid


def _branch(node: Node) -> tree.Tree:
    branch = tree.Tree(text.Text.assemble((node.label, "dim"), " " * bool(node.label and node.text), node.text))
    branch.children = list(map(_branch, node.children))
    return branch
