"""A sentence leaves the route `domain` if its grammar could as well have read it another way."""

from collections.abc import Sequence

from analysis.text.passage import Passage
from generation.text.paragraph import Unit
from generation.text.search import Output
from mt.pipeline.routes import Draft
from sublanguages.engine.rivals import Rivals
from transfer.lattice import Unknown


def with_rivals_listed(
    rivals: Rivals,
    passages: Sequence[Passage],
    drafts: Sequence[list[Draft]],
    units: Sequence[Unit],
    outputs: Sequence[Output],
) -> tuple[list[list[Draft]], list[Output]]:
    """The drafts and outputs of a run of sentences. One that has a rival is `partial`, with that span listed."""
    drafts, outputs = list(drafts), list(outputs)
    parsed = [unit.readings if own[-1].route == "domain" else () for unit, own in zip(units, drafts, strict=True)]
    for number, rival in enumerate(rivals.in_paragraph(parsed, outputs)):
        if rival is None:
            continue
        span = passages[number].text[rival.start : rival.end]
        *earlier, last = drafts[number]
        warning = f"'{span}' could also mean '{rival.translation}'"
        drafts[number] = [*earlier, last._replace(route="partial", warning=warning)]
        outputs[number] = outputs[number]._replace(origins=[*outputs[number].origins, Unknown(span)])
    return drafts, outputs
