// Adds scans: dropped anywhere on the page, or chosen from the keyboard.

import { upload } from "../lib/api.js";
import { h } from "../lib/dom.js";
import { openDialog, toast } from "../lib/overlays.js";
import { whileBusy } from "../lib/session.js";
import { t } from "../lib/words.js";

export function acceptDrops(afterwards) {
  const { body } = document;
  addEventListener("dragover", (event) => {
    if (!event.dataTransfer.types.includes("Files")) return;
    event.preventDefault();
    body.dataset.drop = t("files.drop");
  });
  addEventListener("dragleave", (event) => event.relatedTarget || delete body.dataset.drop);
  addEventListener("drop", (event) => {
    if (!event.dataTransfer.files.length) return;
    event.preventDefault();
    delete body.dataset.drop;
    takeIn([...event.dataTransfer.files], afterwards);
  });
}

export function addFilesKey(screen) {
  const onchange = ({ target }) => takeIn([...target.files], () => screen.reload());
  const run = () => h("input", { type: "file", multiple: true, onchange }).click();
  return { key: "+", label: "files.add", run };
}

async function takeIn(files, afterwards) {
  const total = { pages: 0, typed: 0, known: 0 };
  const remarks = [];
  for (const file of files.sort((a, b) => a.name.localeCompare(b.name, "en", { numeric: true }))) {
    try {
      const taken = await whileBusy(t("files.busy", file), () => upload(file));
      for (const what of Object.keys(total)) total[what] += taken[what];
      remarks.push(...taken.failures, ...taken.notices);
    } catch (error) {
      remarks.push(`${file.name}: ${error.message}`);
    }
  }
  await afterwards();
  const counts = Object.entries(total).filter(([, count]) => count);
  const summary = counts.map(([what, count]) => t(`files.${what}`, { count })).join(" ");
  if (!remarks.length) return toast(summary || t("files.nothing"));
  const list = h(
    "ul.notices",
    remarks.map((remark) => h("li", remark)),
  );
  openDialog().show({ element: h("div.stack", h("h2", summary || t("files.nothing")), list) });
}
