// Users' text enters the page only as text nodes. The one piece of HTML, an explanation, is escaped by the server.

const ui = Object.fromEntries([...document.querySelectorAll("[id]")].map((element) => [element.id, element]));
const REMEMBERED = ["source", "target", "domain"];

let settings, languages, timer, request;
let shown = { text: "", source: null, segments: [] };
let selected = null;

async function call(address, options) {
  const response = await fetch(address, options).catch(() => {
    throw new Error("The server does not answer. Is mt serve still running?");
  });
  const reply = await response.json();
  if (!response.ok) throw new Error(reply.error);
  return reply;
}

const language = (code) => languages.find((each) => each.code === code);
const counted = (number, noun) => `${number.toLocaleString("en")} ${noun}${number === 1 ? "" : "s"}`;

// Leaves open only the targets and domains that fit what is chosen before them.
function narrowChoices() {
  const source = language(ui.source.value);
  narrow(ui.target, (code) => !source || (code !== source.code && source.targets.includes(code)));
  narrow(ui.domain, (name) => {
    const domain = settings.domains.find((each) => each.name === name);
    return !domain || (domain.targets.includes(ui.target.value) && (!source || domain.sources.includes(source.code)));
  });
}

// What the user chose comes back as soon as it fits again.
function narrow(select, fits) {
  const options = [...select.options];
  for (const option of options) option.disabled = !fits(option.value);
  const open = options.filter((option) => !option.disabled);
  select.value = (open.find((option) => option.value === select.dataset.wanted) ?? open[0]).value;
}

function choose(choices) {
  for (const [name, value] of Object.entries(choices)) {
    ui[name].dataset.wanted = value;
    try {
      localStorage.setItem(name, value);
    } catch {
      // The browser may forbid storage.
    }
  }
  narrow(ui.source, () => true);
  narrowChoices();
  translate();
}

function remembered() {
  try {
    return Object.fromEntries(REMEMBERED.filter((name) => name in localStorage).map((name) => [name, localStorage[name]]));
  } catch {
    return {};
  }
}

// From the first keystroke, what is shown is out of date and must not be copied.
function outdate() {
  clearTimeout(timer);
  request?.abort();
  ui.result.ariaBusy = "true";
  ui.copy.disabled = ui.swap.disabled = true;
}

async function translate() {
  outdate();
  const { signal } = (request = new AbortController());
  const q = ui.text.value;
  const length = [...q].length;
  let reply = { lines: [] };
  let problem = "";
  try {
    if (length > settings.charLimit) {
      throw new Error(`The limit is ${counted(settings.charLimit, "character")}. Translate the text in parts.`);
    }
    if (q.trim()) {
      if (settings.keyRequired && !ui.key.value) throw new Error("Enter this server's API key above.");
      const choices = Object.fromEntries(REMEMBERED.map((name) => [name, ui[name].value]));
      const body = JSON.stringify({ q, ...choices, api_key: ui.key.value });
      reply = await call("explain", { method: "POST", headers: { "Content-Type": "application/json" }, body, signal });
    }
  } catch (error) {
    problem = error.message;
  }
  if (signal.aborted) return;
  const detected = ui.source.value === "auto" && reply.source ? `${language(reply.source).name}, ` : "";
  ui.about.textContent = length ? detected + counted(length, "character") : "";
  ui.error.textContent = problem.charAt(0).toUpperCase() + problem.slice(1);
  ui.error.hidden = !problem;
  show(reply);
}

function show({ lines, source }) {
  const before = selected?.source;
  const pieces = lines.flatMap((line, number) => (number ? [{ text: "\n" }, ...line] : line));
  const segments = pieces.filter((piece) => piece.route);
  shown = { text: pieces.map((piece) => piece.text).join(""), source, segments };

  const content = new DocumentFragment();
  for (const piece of pieces) content.append(piece.route ? segmentElement(piece) : piece.text);
  ui.translation.replaceChildren(content);
  ui.translation.lang = ui.target.value;
  for (const item of ui.legend.children) item.hidden = !segments.some((each) => each.route === item.dataset.route);

  const doubtful = segments.filter((each) => each.needsReview);
  const all = counted(segments.length, "sentence");
  ui.status.className = doubtful.length ? "review" : "ready";
  ui.status.textContent = doubtful.length ? `${doubtful.length} of ${all} to review` : `✓ ${all}, none to review`;
  if (!segments.length) ui.status.textContent = "";
  ui.next.hidden = !doubtful.length;
  ui.copy.textContent = "Copy";
  ui.copy.disabled = !shown.text;
  ui.swap.disabled = !source && ui.source.value === "auto";
  ui.result.ariaBusy = "false";
  select(segments.find((each) => each.source === before));
}

function segmentElement(segment) {
  const element = (segment.element = document.createElement("span"));
  Object.assign(element, { className: "segment", textContent: segment.text, role: "button", tabIndex: -1 });
  element.title = [segment.source, `Route: ${segment.route}`, ...segment.warnings].join("\n");
  element.dataset.route = segment.route;
  if (segment.needsReview) element.dataset.label = segment.route + (segment.warnings.length ? " !" : "");
  element.addEventListener("focus", () => select(segment));
  return element;
}

// The translation is one stop for Tab, however many sentences it has.
function select(segment) {
  selected = segment;
  for (const each of shown.segments) {
    each.element.ariaCurrent = String(each === segment);
    each.element.tabIndex = each === (segment ?? shown.segments[0]) ? 0 : -1;
  }
  ui.explanation.innerHTML = segment?.explanation ?? "";
  ui.explanation.querySelector("h2")?.setAttribute("lang", ui.target.value);
  // Each stage is kept with its heading, so that stages can stand side by side.
  for (const heading of ui.explanation.querySelectorAll("h3")) {
    const [stage, figure] = [document.createElement("section"), heading.nextElementSibling];
    heading.before(stage);
    stage.append(heading, figure);
  }
}

function onKey(event) {
  const { segments } = shown;
  const at = segments.indexOf(selected);
  const places = { ArrowRight: at + 1, ArrowDown: at + 1, ArrowLeft: at - 1, ArrowUp: at - 1, Home: 0, End: segments.length - 1 };
  if (event.altKey || event.ctrlKey || event.metaKey || event.shiftKey) return;
  if (event.key in places) segments[places[event.key]]?.element.focus();
  else if (event.key === "Enter" || event.key === " ") ui.why.scrollIntoView();
  else return;
  event.preventDefault();
}

function nextToReview() {
  const later = shown.segments.slice(shown.segments.indexOf(selected) + 1);
  [...later, ...shown.segments].find((each) => each.needsReview)?.element.focus();
}

async function copy() {
  try {
    await navigator.clipboard.writeText(shown.text);
    ui.copy.textContent = "Copied";
  } catch {
    // Over plain HTTP from another machine, a page has no clipboard.
    getSelection().selectAllChildren(ui.translation);
    ui.copy.textContent = document.execCommand("copy") ? "Copied" : "Press Ctrl-C";
  }
}

function swap() {
  const choices = { source: ui.target.value, target: shown.source ?? ui.source.value };
  if (shown.text) replaceText(shown.text);
  choose(choices);
}

// Unlike setting the value, this can be undone, so the user's own text is not lost.
function replaceText(text) {
  ui.text.focus();
  ui.text.select();
  if (!document.execCommand("insertText", false, text)) ui.text.value = text;
}

function onTyping(event) {
  outdate();
  if (!event.isComposing) timer = setTimeout(translate, settings.frontendTimeout);
}

async function start() {
  [settings, languages] = await Promise.all([call("frontend/settings"), call("languages")]);
  languages = languages.filter((each) => !each.alias);
  for (const each of languages) each.targets = each.targets.filter(language);
  for (const { code, name } of languages) {
    ui.source.add(new Option(name, code));
    ui.target.add(new Option(name, code));
  }
  for (const { name, description } of settings.domains) {
    ui.domain.add(Object.assign(new Option(name, name), { title: description }));
  }
  ui.domain.add(new Option("None", ""));
  ui["domain-field"].hidden = !settings.domains.length;
  ui["key-field"].hidden = !settings.keyRequired;

  for (const name of REMEMBERED) ui[name].addEventListener("change", () => choose({ [name]: ui[name].value }));
  for (const field of [ui.text, ui.key]) field.addEventListener("input", onTyping);
  ui.text.addEventListener("compositionend", onTyping);
  ui.translation.addEventListener("keydown", onKey);
  ui.next.addEventListener("click", nextToReview);
  ui.copy.addEventListener("click", copy);
  ui.swap.addEventListener("click", swap);
  choose({ target: settings.language.target.code, ...remembered() });
}

start().catch((error) => Object.assign(ui.error, { textContent: error.message, hidden: false }));
