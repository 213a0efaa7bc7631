// The one editor, which moves to the row in hand.

import { $, make, reporting, request, say } from "./common.js";
import { listedKeys, redraw, reveal } from "./grid.js";
import { catchUp, isOpen, plain, savedText, store } from "./store.js";

const CHECK_DELAY = 200;
const editor = $("#editor");
const [box, doubts, conflict, saveButton, anyway] = ["#text", "#doubts", "#conflict", "#save", "#anyway"].map($);

let key = null;
let version = 0; // of the row as this reviewer saw it before typing
let isComposing = false;
let isSaving = false;
let timer;

export function edit(next, takesFocus = true) {
  editor.closest("li")?.removeAttribute("aria-current");
  redraw(key);
  key = next ?? null;
  editor.hidden = key === null;
  if (key === null) return;
  const item = reveal(key);
  item.setAttribute("aria-current", "true");
  redraw(key);
  item.querySelector(".slot").append(editor);
  conflict.hidden = true;
  load();
  if (takesFocus) {
    box.focus({ preventScroll: true });
    item.scrollIntoView({ block: "nearest" });
  }
}

export const editedKey = () => key;

/** Follows a change from the server, unless the reviewer has begun to type. */
export function follow(changedKey) {
  if (changedKey === key && !store.typed.has(key) && !isComposing && !isSaving) load();
}

function load() {
  const row = store.rows.get(key);
  const typed = store.typed.get(key);
  box.value = typed?.text ?? savedText(row);
  box.lang = store.target;
  version = typed?.version ?? row.version;
  showDoubts({ doubts: [] });
  label();
  check();
}

function label() {
  saveButton.textContent = say(box.value === plain(store.rows.get(key).draft) ? "approve" : "save");
}

function changed() {
  if (box.value === savedText(store.rows.get(key))) store.typed.delete(key);
  else store.typed.set(key, { text: box.value, version });
  label();
  redraw(key);
  clearTimeout(timer);
  if (!isComposing) timer = setTimeout(check, CHECK_DELAY);
}

async function check() {
  const asked = { key, text: box.value };
  if (key === null) return;
  const found = await request("check", { json: asked }).catch(() => null); // saving checks again
  if (found && asked.key === key && asked.text === box.value) showDoubts(found);
}

function showDoubts(found) {
  const row = store.rows.get(key);
  // Some doubts arise only in the file, where the sentence has its markup.
  const shown = found.doubts.length || box.value !== row.text ? found.doubts : row.doubts;
  doubts.replaceChildren(...shown.map((doubt) => make("li", { className: "doubt" }, doubt)));
  anyway.hidden = !shown.length || !found.mayOverrule;
}

async function save(overrule) {
  if (isSaving) return;
  const saved = key;
  isSaving = box.readOnly = true;
  try {
    await request("save", { json: { key, version, text: box.value, overrule } });
    store.typed.delete(saved);
    await catchUp();
  } catch (error) {
    if (!error.conflict) throw error;
    store.typed.set(saved, { text: box.value, version });
    await catchUp();
    version = store.typed.get(saved).version = store.rows.get(saved).version;
    conflict.textContent = say("conflict", { text: savedText(store.rows.get(saved)) });
    conflict.hidden = false;
    return;
  } finally {
    isSaving = box.readOnly = false;
  }
  redraw(saved);
  if (key !== saved) return;
  if (store.rows.get(saved).state === "queried") edit(saved);
  else edit(nextOpen());
}

function nextOpen() {
  const keys = listedKeys();
  const place = keys.indexOf(key);
  return [...keys.slice(place + 1), ...keys.slice(0, place)].find((each) => isOpen(store.rows.get(each)));
}

function move(step) {
  const keys = listedKeys();
  edit(keys[keys.indexOf(key) + step] ?? key);
}

async function explain() {
  const { html } = await request("explanation", { query: { key } });
  if (html) $("#explanation").innerHTML = html; // the server escapes every text in it
  else $("#explanation").textContent = say("no-explanation");
  $("#why").showModal();
  await catchUp();
}

function pressed(event) {
  // Enter and the arrows belong to an input method while it composes. Safari tells of that only by the code 229.
  if (event.isComposing || event.keyCode === 229) return;
  if (event.key === "Enter") {
    event.preventDefault();
    // A key that is held down must not approve sentences that nobody has read.
    if ((event.ctrlKey || event.metaKey) && !event.repeat) reporting(() => save(event.shiftKey))();
  } else if (event.altKey && ["ArrowDown", "ArrowUp"].includes(event.key)) {
    event.preventDefault();
    move(event.key === "ArrowDown" ? 1 : -1);
  }
}

box.addEventListener("input", changed);
box.addEventListener("keydown", pressed);
box.addEventListener("compositionstart", () => (isComposing = true));
box.addEventListener("compositionend", () => {
  isComposing = false;
  changed();
});
saveButton.onclick = reporting(() => save(false));
anyway.onclick = reporting(() => save(true));
$("#skip").onclick = () => move(1);
$("#explain").onclick = reporting(explain);
