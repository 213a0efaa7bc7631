// The grid of sources and translations. Only one page of it is in the document, so that thousands of rows stay quick.

import { $, make, reporting, request, say } from "./common.js";
import { catchUp, isOpen, plain, savedText, store } from "./store.js";

const PAGE = 50;
const MOST_PLACES = 3;
const FILTERS = { open: isOpen, finished: (row) => !isOpen(row), all: () => true };

// A row that is finished stays in view, with what it taught, until the filter is used again.
let listed = [];
let first = 0;
const items = new Map();

export const listedKeys = () => listed;

export function applyFilter() {
  const wanted = $("#search").value.trim().toLowerCase();
  const matches = (row) => [plain(row.source), savedText(row), ...row.places].join("\n").toLowerCase().includes(wanted);
  const rows = [...store.rows.values()].filter(FILTERS[$("#filter").value]);
  listed = (wanted ? rows.filter(matches) : rows).map((row) => row.key);
  showPage(0);
}

export function turnPage(step) {
  showPage(first + step * PAGE);
  return listed[first];
}

/** Its list item, on whichever page it is. */
export function reveal(key) {
  if (!items.has(key)) showPage(listed.indexOf(key) - (listed.indexOf(key) % PAGE));
  return items.get(key);
}

export function redraw(key) {
  const item = items.get(key);
  if (!item) return;
  const row = store.rows.get(key);
  item.dataset.state = row.state;
  // The editor is left where it is: moving it would end the composition of an input method.
  item.querySelector(".source").replaceChildren(...sourceOf(row));
  item.querySelector(".shown").replaceChildren(item.ariaCurrent ? sentence(row.draft, store.target) : translationOf(row));
  item.querySelector(".notes").replaceChildren(...notesOf(row));
}

function showPage(start) {
  first = start;
  items.clear();
  for (const key of listed.slice(first, first + PAGE)) {
    const target = make("div", { className: "target" }, ...["shown", "slot", "notes"].map(part));
    items.set(key, make("li", { tabIndex: 0 }, part("source"), target));
    items.get(key).dataset.key = key;
    redraw(key);
  }
  $("#grid").replaceChildren(...items.values());
  $("#page").textContent = say("page", { first: first + 1, last: first + items.size, all: listed.length });
  $("#pages").hidden = listed.length <= PAGE;
  $("#previous").disabled = first === 0;
  $("#next").disabled = first + PAGE >= listed.length;
  $("#empty").hidden = listed.length > 0;
  $("#empty").textContent = say($("#filter").value === "open" && !$("#search").value ? "nothing" : "no-match");
}

function part(className) {
  return make("div", { className });
}

function sentence(runs, lang) {
  const pieces = runs.map(([text, isDoubtful]) => (isDoubtful ? make("mark", {}, text) : text));
  return make("p", { className: "sentence", lang, dir: "auto" }, ...pieces);
}

function sourceOf(row) {
  const context = (name) => row[name] && make("p", { className: "context", title: say(name), dir: "auto" }, row[name]);
  const more = row.places.length - MOST_PLACES;
  const places = [...row.places.slice(0, MOST_PLACES), ...(more > 0 ? [say("more-places", { count: more })] : [])];
  const where = make("p", { className: "places" }, places.join(" · "));
  return [context("before"), sentence(row.source, row.language), context("after"), where].filter(Boolean);
}

function translationOf(row) {
  const text = store.typed.get(row.key)?.text ?? row.text;
  return sentence(text && text !== plain(row.draft) ? [[text, false]] : row.draft, store.target);
}

function notesOf(row) {
  const isUnsaved = store.typed.has(row.key) || (row.state === "open" && row.text);
  const badge = make("span", { className: "badge" }, say(isUnsaved ? "state-typed" : `state-${row.state}`));
  const undo = reporting(async (event) => {
    event.stopPropagation();
    await request("undo", { json: { key: row.key, version: row.version } }).finally(catchUp);
  });
  const isAnswered = row.state === "done" || row.state === "queried";
  const button = isAnswered && make("button", { className: "undo", onclick: undo }, say("undo"));
  return [
    make("p", {}, badge, row.reason && make("span", { className: "reason" }, row.reason), button),
    ...row.doubts.map((doubt) => make("p", { className: "doubt" }, doubt)),
    ...row.learned.map(({ sides, trusted }) =>
      make("p", { className: "learned" }, say(trusted ? "learned" : "learned-untrusted"), " ", ruleOf(sides)),
    ),
    ...(row.isOnlyRemembered ? [make("p", {}, say("remembered"))] : []),
    ...row.confirmed.map((sides) => make("p", { className: "learned" }, say("confirmed"), " ", ruleOf(sides))),
  ];
}

export function ruleOf(sides) {
  return make("code", {}, sides.map((side) => side.replace(/^~/, "")).join("  =  "));
}
