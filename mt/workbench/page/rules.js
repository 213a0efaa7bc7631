// The rules that wait to be confirmed.

import { $, make, reporting, request, say } from "./common.js";
import { ruleOf } from "./grid.js";
import { catchUp } from "./store.js";

export async function showRules() {
  const rules = await request("rules");
  $("#rule-list").replaceChildren(...(rules.length ? rules.map(ruleItem) : [make("li", {}, say("no-rules"))]));
}

function ruleItem({ key, sides, examples, drafts }) {
  const badge = make("span", { className: "badge", hidden: true }, say("confirmed"));
  const button = make("button", { className: "primary" }, say("confirm"));
  button.onclick = reporting(async () => {
    await request(badge.hidden ? "rules/confirm" : "rules/undo", { json: { key } });
    badge.hidden = !badge.hidden;
    button.textContent = say(badge.hidden ? "confirm" : "undo");
    button.classList.toggle("primary", badge.hidden);
    await catchUp();
  });
  const tools = make("div", { className: "tools" }, badge, button);
  return make("li", {}, ruleOf(sides), ...pairs("rule-examples", examples), ...pairs("rule-drafts", drafts), tools);
}

function pairs(heading, texts) {
  const pair = (sides) => make("div", { className: "pair" }, ...sides.map((side) => make("p", { dir: "auto" }, side)));
  return texts.length ? [make("h2", {}, say(heading)), ...texts.map(pair)] : [];
}
