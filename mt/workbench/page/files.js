// Dropping files in, and downloading the finished ones.

import { $, address, make, request, say } from "./common.js";
import { catchUp } from "./store.js";

export async function showFiles() {
  $("#file-status").textContent = say("working");
  const files = await request("files/write", { json: {} });
  $("#file-list").replaceChildren(...files.map(fileItem));
  $("#file-status").textContent = say(files.length ? "written" : "no-files");
  $("#archive").href = address("file");
  $("#archive").hidden = files.length < 2;
  await catchUp();
}

/** A file that is refused does not stop the others. */
export async function addFiles(files) {
  $("#file-status").textContent = say("working");
  const errors = [];
  for (const file of files) {
    await request("files", { query: { name: file.name }, body: file }).catch((error) => errors.push(error.message));
  }
  await showFiles();
  if (errors.length) throw new Error(errors.join("\n"));
}

function fileItem({ name, open }) {
  const words = open === null ? say("file-failed") : open ? say("file-open", { count: open }) : say("file-ready");
  const link = make("a", { className: "button", href: address("file", { name }), download: "" }, say("download"));
  const item = make("li", { className: "tools" }, make("b", {}, name), make("span", { className: "badge" }, words));
  item.dataset.state = open === 0 ? "done" : "open";
  if (open !== null) item.append(link);
  return item;
}
