// What the page's parts share: requests, words, and making elements. A user's text is only ever put in as text.

const token = new URLSearchParams(location.search).get("token") ?? "";
let words = {};

export const $ = (selector) => document.querySelector(selector);

export function address(path, query = {}) {
  return `api/${path}?${new URLSearchParams({ lang: document.documentElement.lang, token, ...query })}`;
}

/** Rejects with the server's words, and with `conflict` set if another tab was first. */
export async function request(path, { query, json, body } = {}) {
  const options = json ? { body: JSON.stringify(json), headers: { "Content-Type": "application/json" } } : { body };
  let reply;
  try {
    reply = await fetch(address(path, query), { method: json || body ? "POST" : "GET", ...options });
  } catch {
    throw new Error(say("offline"));
  }
  const answer = await reply.json();
  if (!reply.ok) throw Object.assign(new Error(answer.error), answer);
  return answer;
}

export function showError(error) {
  $("#error").textContent = error?.message ?? "";
  $("#error").hidden = !error;
}

/** An event handler whose failure is shown. */
export function reporting(action) {
  return async (event) => {
    showError(null);
    try {
      await action(event);
    } catch (error) {
      showError(error);
    }
  };
}

export function say(name, values = {}) {
  return (words[name] ?? name).replace(/\{(\w+)\}/g, (_, key) => values[key].toLocaleString());
}

export async function speak(language) {
  document.documentElement.lang = language;
  words = await request("words");
  for (const node of document.querySelectorAll("[data-words]")) node.textContent = say(node.dataset.words);
  for (const node of document.querySelectorAll("[data-label]")) node.ariaLabel = say(node.dataset.label);
  $("#search").placeholder = say("search");
}

export function make(tag, properties, ...children) {
  const node = Object.assign(document.createElement(tag), properties);
  node.append(...children.filter(Boolean));
  return node;
}
