"""What came of one correction, and how that is told."""

from collections.abc import Iterator
from dataclasses import dataclass, field

from sublanguages.format.confirmations import Signature
from sublanguages.format.corrections import NewRule
from sublanguages.format.domain import GOAL
from sublanguages.teaching.regressions import Regression
from transfer.synchronous.rules import Rule


@dataclass
class Taught:
    is_new: bool = True
    rules: list[NewRule] = field(default_factory=list)
    confirmed: dict[Signature, Rule] = field(default_factory=dict)
    remarks: list[str] = field(default_factory=list)
    queries: list[str] = field(default_factory=list)
    """The checks that it fails. Nothing is learned from such a sentence."""
    touched: list[Rule] = field(default_factory=list)
    """The rules that came, went or were confirmed."""
    changes: list[Regression] = field(default_factory=list)
    """Worked out for a dry run alone."""

    def rule_lines(self) -> Iterator[str]:
        for rule in self.rules:
            is_term = rule.category != GOAL and not any("{" in side for side in rule.sides.values())
            doubt = "" if rule.is_trusted else ", unconfirmed"
            yield f"{'Overriding' if rule.overrides else 'New'} {'term' if is_term else 'rule'}{doubt}  {rule}"
        for named in self.confirmed:
            yield f"Confirmed  {named.category}: {' = '.join(template for _, template in named.sides)}"

    def lines(self) -> Iterator[str]:
        yield from self.rule_lines()
        yield from self.remarks
        for query in self.queries:
            yield f"Query: {query}. No rule was learned from it. If it is a slip, teach it again."
        for change in self.changes:
            yield f"Changes {change}"
        if not (self.rules or self.remarks or self.queries or self.confirmed):
            yield "The rules give this already; it is now approved too." if self.is_new else "This was taught before."
