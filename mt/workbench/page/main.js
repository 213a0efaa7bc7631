// Puts the page's parts together.

import { $, make, reporting, say, showError, speak } from "./common.js";
import { edit, editedKey, follow } from "./editor.js";
import { addFiles, showFiles } from "./files.js";
import { applyFilter, listedKeys, redraw, turnPage } from "./grid.js";
import { showRules } from "./rules.js";
import { catchUp, isOpen, store } from "./store.js";

const POLL = 1000;
const TABS = { rows: () => relist(true), rules: showRules, files: showFiles };
let tab = "rows";

function relist(takesFocus) {
  const key = editedKey();
  edit(null);
  applyFilter();
  edit(listedKeys().includes(key) ? key : listedKeys()[0], takesFocus);
}

function selectTab(name) {
  tab = name;
  for (const button of document.querySelectorAll("[data-tab]")) {
    button.ariaPressed = button.dataset.tab === name;
    $(`#${button.dataset.tab}`).hidden = button.dataset.tab !== name;
  }
}

function showChanges({ sheet, notices, updating, changed }) {
  for (const row of changed) {
    redraw(row.key);
    follow(row.key);
  }
  if (tab === "rows" && $("#filter").value === "open") {
    // A row that is new, or open again, is listed once that would disturb no typing.
    const listed = new Set(listedKeys());
    const missing = changed.filter((row) => isOpen(row) && !listed.has(row.key));
    if (missing.length && !$("#search").value && store.typed.size === 0) relist(false);
  }
  const done = [...store.rows.values()].filter((row) => !isOpen(row)).length;
  const progress = say("progress", { done, all: store.rows.size });
  Object.assign($("progress"), { max: store.rows.size || 1, value: store.rows.size ? done : 1 });
  if ($("#progress span").textContent !== progress) $("#progress span").textContent = progress;
  $("#sheet").textContent = sheet;
  $("#updating").hidden = !updating;
  if (notices.length !== $("#notices").children.length) {
    $("#notices").replaceChildren(...notices.map((notice) => make("p", { className: "notice" }, notice)));
  }
}

async function setLanguage(language) {
  $("#language").value = language;
  await speak(language);
  await catchUp(true);
  await TABS[tab]();
}

function usualLanguage() {
  if (!navigator.language.startsWith("zh")) return "en";
  return `zh-${new Intl.Locale(navigator.language).maximize().script}`;
}

async function poll() {
  try {
    await catchUp();
    if ($("#error").textContent === say("offline")) showError(null);
  } catch (error) {
    showError(error);
  }
  setTimeout(poll, POLL);
}

function open(event) {
  const key = event.target.closest("#grid > li")?.dataset.key;
  const isChosen = event.type === "click" ? getSelection().isCollapsed : event.key === "Enter" && event.target.dataset.key;
  if (key && isChosen && !event.target.closest("button, #editor")) {
    event.preventDefault();
    edit(key);
  }
}

store.listeners.push(showChanges);
$("#grid").onclick = $("#grid").onkeydown = open;
$("#filter").onchange = $("#search").oninput = () => relist(false);
$("#previous").onclick = () => edit(turnPage(-1));
$("#next").onclick = () => edit(turnPage(1));
$("#language").onchange = reporting(() => {
  localStorage.setItem("language", $("#language").value);
  return setLanguage($("#language").value);
});
for (const button of document.querySelectorAll("[data-tab]")) {
  button.onclick = reporting(() => {
    selectTab(button.dataset.tab);
    return TABS[tab]();
  });
}
$("#choose").onclick = () => $("#chooser").click();
$("#chooser").onchange = reporting(() => addFiles([...$("#chooser").files]).finally(() => ($("#chooser").value = "")));
addEventListener("dragover", (event) => event.dataTransfer.types.includes("Files") && event.preventDefault());
addEventListener("drop", (event) => {
  if (!event.dataTransfer.files.length) return;
  event.preventDefault();
  selectTab("files");
  reporting(() => addFiles([...event.dataTransfer.files]))();
});
addEventListener("beforeunload", (event) => store.typed.size && event.preventDefault());

selectTab("rows");
await reporting(() => setLanguage(localStorage.getItem("language") ?? usualLanguage()))();
setTimeout(poll, POLL);
