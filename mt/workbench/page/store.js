// The page's copy of the rows, kept up with the server's.

import { request } from "./common.js";

export const store = { rows: new Map(), typed: new Map(), revision: -1, target: "", listeners: [] };

export const plain = (runs) => runs.map(([text]) => text).join("");
export const savedText = (row) => row.text || plain(row.draft);
export const isOpen = (row) => row.state === "open" || row.state === "queried";

/** Fetches what has changed, here or in another tab, and tells the listeners. */
export async function catchUp(everything = false) {
  const reply = await request("rows", { query: { since: everything ? -1 : store.revision } });
  // Replies may overtake each other.
  const changed = reply.rows.filter((row) => row.revision >= (store.rows.get(row.key)?.revision ?? -1));
  for (const row of changed) store.rows.set(row.key, row);
  store.revision = Math.max(store.revision, reply.revision);
  store.target = reply.target;
  for (const listener of store.listeners) listener({ ...reply, changed });
}
