"""The rows of an open review, and what a reviewer does to them. Nothing is acknowledged before it is on disk."""

import threading
from collections.abc import Callable, Iterable, Sequence
from dataclasses import replace
from itertools import islice

from lexicons.languages import find_language
from mt.review.collecting import drafted
from mt.review.decisions import Decision, decisions_in
from mt.review.desk import Desk
from mt.review.pending import keep_answer, keep_new_rows
from mt.review.rows import Row, tidied
from mt.review.sheets.entries import ANYWAY, YES, Answer
from mt.review.stores import store_digest
from mt.server.refusal import Refusal
from mt.workbench.items import Item
from sublanguages.teaching.regressions import may_apply
from transfer.synchronous.rules import Rule

REFRESHED_TOGETHER = 40
"""Rows drafted again before a reply. The rest follow in the background, so that saving stays quick."""


class Conflict(Exception):
    """The row was answered from another page."""


class Bench:
    """Whoever calls a method that changes something holds `lock`."""

    def __init__(self, desk: Desk, warn: Callable[[str], None]) -> None:
        self.desk = desk
        self.lock = threading.RLock()
        self.revision = 0
        self.lessons = 0
        """How often the store has been changed. A file that was written before the last time is out of date."""
        self.notices: list[str] = []
        self.stale: dict[str, None] = {}
        """The rows whose drafts may be out of date, in the order to draft them."""
        self.items = {key: Item(row) for key, row in desk.rows.items()}
        self._warn = warn
        desk.record.put("run", {"answered": desk.record.stored_path(desk.sheet)})
        for decision in decisions_in(desk.entries, desk.rows):
            self._resume(decision)
        if desk.record.all("run").get("store") != store_digest(desk.settings, desk.record.sheet):
            self.mark_stale(self.items)
        for notice in desk.changed_sources():
            self.notify(notice)

    def notify(self, notice: str) -> None:
        if notice not in self.notices:
            self.notices.append(notice)
            self._warn(notice)

    def item(self, key: str) -> Item:
        if key not in self.items:
            raise Refusal("there is no such row; reload the page", 404)
        return self.items[key]

    def check(self, key: str, text: str) -> tuple[list[str], bool]:
        """The doubts about a text, and whether they can be overruled."""
        row, text = self.item(key).row, tidied(text)
        queries = self.desk.queries(row.language)
        if refusal := queries.refusal(row, text):
            return [refusal], False
        return queries.doubts(row, text), True

    def save(self, key: str, version: int, text: str, overrule: bool) -> None:
        item, text = self._unchanged(key, version), tidied(text)
        doubts, may_overrule = self.check(key, text)
        if doubts and not (overrule and may_overrule):
            self._answer(key, text, approval="")
            item.state, item.doubts = "queried", doubts
            return
        if self.desk.domain:
            self.desk.domain.teacher.begin_lesson()
        item.taught = self.desk.store.add(item.row, text, generalise=not (doubts or item.row.within))
        self.desk.saved()
        self.desk.record.put("applied", {Decision("", key, item.row.source, text).fingerprint: True})
        self._answer(key, text, ANYWAY if overrule else YES)
        item.state, item.doubts, item.is_overruled = "done", doubts, overrule
        self.learned(item.taught.touched, after=key)

    def undo(self, key: str, version: int) -> None:
        item = self._unchanged(key, version)
        if item.state == "done" or item.taught:
            self.desk.store.remove(item.row)
            self.desk.saved()
        earlier = self.desk.store.find(item.row) or ""
        earlier = earlier if earlier in item.earlier else ""
        self._answer(key, earlier, YES if earlier else "")
        item.state, item.doubts, item.taught = "done" if earlier else "open", (), None
        item.is_overruled = item.is_held = False
        self.forgotten(first=key)

    def learned(self, rules: Sequence[Rule], after: str = "") -> None:
        """Drafts again the rows that some rules may bear on, beginning with those below a row."""
        if not (rules and self.desk.domain):
            return
        self.lessons += 1
        keys = list(self.items)
        start = keys.index(after) if after else 0
        domain = self.desk.domain.teacher.domain
        rows = ((key, self.items[key].row) for key in (*keys[start:], *keys[:start]))
        self.mark_stale(key for key, row in rows if may_apply(rules, row.source, find_language(row.language), domain))
        self.refresh()

    def forgotten(self, first: str | None = None) -> None:
        """A settled row is open again at once, lest it pass for finished while it waits for its draft."""
        self.lessons += 1
        originals = self.desk.rows
        changed = [key for key, item in self.items.items() if item.state == "settled" or item.row != originals[key]]
        for key in changed:
            if self.items[key].state == "settled":
                self.items[key].state, self.items[key].row = "open", originals[key]
                self._touch(self.items[key])
        self.mark_stale([*([first] if first else []), *changed])
        self.refresh()

    def mark_stale(self, keys: Iterable[str]) -> None:
        self.stale = dict.fromkeys(key for key in keys if self.items[key].state != "done") | self.stale

    def refresh(self, most: int = REFRESHED_TOGETHER) -> None:
        for key in list(islice(self.stale, most)):
            del self.stale[key]
            item = self.items[key]
            if item.state == "done" or item.is_held or item.row.within:
                continue
            row, needs_review = drafted(item.row.source, find_language(item.row.language), self.desk.pipelines)
            original = self.desk.rows[key]
            if not needs_review and row.draft == original.draft and original.warnings:  # it is the markup's fault
                continue
            item.row = replace(row, places=original.places, before=original.before, after=original.after)
            if item.state != "queried":
                # What the reviewer has typed into the sheet still waits to be saved.
                item.state = "open" if needs_review or item.text else "settled"
            self._touch(item)

    def found_open(self, rows: Sequence[Row]) -> None:
        """The files, written again, have the last word on what needs review."""
        if new := [row for row in rows if row.key not in self.items]:
            keep_new_rows(self.desk.record, new)
        for row in rows:
            self.desk.rows.setdefault(row.key, row)
            item = self.items.setdefault(row.key, Item(row))
            if item.state == "settled":
                item.state, item.is_held = "open", True
            if item.state != "done":
                item.row = replace(row, places=tuple(dict.fromkeys([*item.row.places, *row.places])))
            elif not item.is_overruled:
                item.state, item.doubts = "queried", row.warnings
            self._touch(item)

    def accepted(self) -> dict[str, str]:
        return {item.row.source: item.text for item in self.items.values() if item.state == "done"}

    def _resume(self, decision: Decision) -> None:
        """What the sheet already says. An answer that was never applied is shown, but waits to be saved."""
        if item := self.items.get(decision.key):
            item.text = decision.text
            item.earlier.append(decision.text)
            if self.desk.store.find(item.row) == decision.text and not decision.query:
                item.state, item.is_overruled = "done", decision.overrules

    def _unchanged(self, key: str, version: int) -> Item:
        item = self.item(key)
        if item.version != version:
            raise Conflict
        return item

    def _answer(self, key: str, text: str, approval: str) -> None:
        item = self.items[key]
        keep_answer(self.desk.record, item.row, Answer(text, approval, self.desk.rows[key].draft), item.earlier)
        self.lessons += 1
        item.text = text
        item.earlier.append(text)
        item.version += 1
        self._touch(item)

    def _touch(self, item: Item) -> None:
        self.revision += 1
        item.revision = self.revision
