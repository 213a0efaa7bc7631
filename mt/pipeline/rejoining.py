"""Two sentences that a domain's rules read as one, as "Rain ending at noon. Cloudy later." may be one in French."""

from collections.abc import Callable
from dataclasses import replace

from analysis.text.passage import Passage
from analysis.text.sentences import Sentence
from mt.pipeline.segmenting import Line, Run

Parses = Callable[[Passage], bool]


def rejoined(line: Line, parses: Parses) -> Line:
    """Neighbours become one sentence where the grammar has them together, and not each alone."""
    return line._replace(parts=[_rejoined(part, parses) if isinstance(part, Run) else part for part in line.parts])


def _rejoined(run: Run, parses: Parses) -> Run:
    if len(run.sentences) == 1:
        return run
    sentences: list[Sentence] = []
    passages: list[Passage] = []
    last_parses = True
    for sentence, passage in zip(*run, strict=True):
        own_parses = parses(passage)
        if sentences and not (last_parses and own_parses) and _may_run_on(sentences[-1], sentence):
            longer, body = _joined(sentences[-1], passages[-1], sentence, passage)
            if parses(body):
                sentences[-1], passages[-1], last_parses = longer, body, True
                continue
        sentences.append(sentence)
        passages.append(passage)
        last_parses = own_parses
    return Run(sentences, passages)


def _may_run_on(first: Sentence, second: Sentence) -> bool:
    """No quotation mark or bullet stands between them."""
    return not (first.opening or first.closing or first.afterwards or second.opening or second.closing)


def _joined(first: Sentence, first_body: Passage, second: Sentence, second_body: Passage) -> tuple[Sentence, Passage]:
    head = first.text + " " * (second.start - first.end)
    sentence = replace(second, text=head + second.text, start=first.start, body=head + second.body)
    moved = [term._replace(start=term.start + len(head), end=term.end + len(head)) for term in second_body.terms]
    terms = [*first_body.terms, *moved]
    return sentence, second_body._replace(text=sentence.body, terms=terms, earlier=first_body.earlier)
