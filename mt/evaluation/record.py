"""A report as JSON. Lines are numbered from 1."""

from mt.evaluation.bootstrap import RESAMPLES, SEED, Estimate
from mt.evaluation.kept import Kept
from mt.evaluation.report import Report, Slice, System
from mt.evaluation.tables import COMMONEST

Record = dict[str, object]


def record(report: Report) -> Record:
    routing = report.routing
    unknown = routing.unknown.most_common(COMMONEST) if routing else []
    disputed = report.disputed.items()
    return {
        "values_differ": [{**_line(report, report.systems[0], line), "differences": found} for line, found in disputed],
        **{name.lower(): round(each.value, 2) for name, each in report.systems[0].estimates.items()},
        "signatures": {name.lower(): signature for name, signature in report.signatures.items()},
        "lines": len(report.corpus.sources),
        "routes": routing.segments if routing else {},
        "references": len(report.corpus.references),
        "bootstrap": {"resamples": RESAMPLES, "seed": SEED},
        "systems": [_system(report, system) for system in report.systems],
        "kept_by_reference": {kind: _kept(kept) for kind, kept in report.kept_by_reference.items()},
        "unknown": [{"text": text, "count": count} for text, count in unknown],
    }


def _system(report: Report, system: System) -> Record:
    found: Record = {
        "name": system.name,
        **{name.lower(): _estimate(each) for name, each in system.estimates.items()},
        "exact": len(system.exact),
        **{kind: _kept(kept) for kind, kept in system.kept.items()},
        "worst": [_line(report, system, line) for line in report.worst(system)],
    }
    if routing := report.routing:
        found["by_route"] = {route: _slice(system.on(lines)) for route, lines in routing.lines.items()}
        worst = [_line(report, system, line) for line in report.worst(system, routing.unread)]
        found["unread"] = {**_slice(system.on(routing.unread)), "worst": worst}
    return found


def _estimate(estimate: Estimate) -> Record:
    found: Record = {
        "score": round(estimate.value, 2),
        "mean": round(estimate.mean, 2),
        "ci": round(estimate.margin, 2),
    }
    if estimate.p_value is not None:
        found |= {"p_value": round(estimate.p_value, 4), "significant": estimate.significant}
    return found


def _kept(kept: Kept) -> Record:
    missing = [{"line": line + 1, "text": text} for line, text in kept.losses]
    return {"kept": kept.count, "total": kept.total, "missing": missing}


def _slice(part: Slice) -> Record:
    scores = {name.lower(): round(value, 2) for name, value in part.scores.items()}
    return {"lines": part.lines, "exact": part.exact, "same_words": part.same_words, **scores}


def _line(report: Report, system: System, line: int) -> Record:
    return {
        "line": line + 1,
        "chrf": round(system.chrf(line), 2),
        "source": report.corpus.sources[line],
        "translation": system.lines[line],
        "references": report.corpus.references_of(line),
    }
