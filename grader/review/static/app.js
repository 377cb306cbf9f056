// The frame round every screen: the menu, the banners, and which screen the address names.

import { Refusal } from "./lib/api.js";
import { fill, h } from "./lib/dom.js";
import { toast } from "./lib/overlays.js";
import { Screen } from "./lib/screen.js";
import { address, keepPolling, refreshStatus, session } from "./lib/session.js";
import { LANGUAGES, language, number, t, useLanguage } from "./lib/words.js";
import { acceptDrops } from "./parts/files.js";
import { menuEntries } from "./parts/menu.js";

let screen = null;
let shownAddress = "";
let shownFrame = "";

function wanted() {
  const [name, ...rest] = location.hash.slice(2).split("/").map(decodeURIComponent);
  const known = menuEntries().some((entry) => entry.name === name);
  return known ? [name, ...rest] : [session.inspection ? "students" : "home"];
}

async function route() {
  if (screen?.hasUnsaved() && !confirm(t("unsaved"))) {
    history.replaceState(null, "", shownAddress);
    return;
  }
  const [name, ...rest] = wanted();
  shownAddress = location.hash;
  screen?.close();
  const opened = (screen = new Screen(name));
  document.activeElement?.blur();
  drawFrame();
  try {
    await (await import(`./screens/${name}.js`)).show(opened, ...rest);
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    fill(opened.root, h("div.empty", h("p", error.message)));
  }
}

function drawFrame() {
  const { status, trouble, job, inspection } = session;
  const [current] = wanted();
  // Drawing it again for nothing would take the focus from a link.
  const frame = JSON.stringify([status, trouble?.message, job, inspection, current, language]);
  if (frame === shownFrame) return;
  shownFrame = frame;
  document.title = `${t(`screen.${current}`)} · ${status.title}`;
  fill(
    document.getElementById("menu"),
    h("p.exam", status.title),
    menuEntries().map((entry) => menuLink(entry, current)),
    h("div.who", h("p", h("b", status.name), t(status.examiner ? "examiner" : "tutor"))),
    h("div.languages", LANGUAGES.map(languageButton)),
  );
  const [done, total] = status.progress ?? [];
  fill(
    document.getElementById("banners"),
    trouble && h("p.banner.bad", trouble.message),
    status.rubric_fault && h("p.banner.bad", t("banner.rubric", { fault: status.rubric_fault })),
    status.results_fault && h("p.banner.bad", t("banner.results", { fault: status.results_fault })),
    job && h("p.banner", job, h("progress", total ? { value: done, max: total } : {})),
  );
}

function menuLink({ name, left, opensGroup }, current) {
  return h(
    opensGroup ? "a.opens-group" : "a",
    { href: address(name), "aria-current": name === current && "page" },
    h("span", t(`screen.${name}`)),
    left > 0 && h("span.count", number(left)),
  );
}

function languageButton(code) {
  const onclick = async () => {
    localStorage.setItem("language", code);
    await useLanguage(code);
    await route();
  };
  return h("button", { onclick, "aria-pressed": String(code === language) }, code.toUpperCase());
}

addEventListener("unhandledrejection", (event) => {
  const isRefusal = event.reason instanceof Refusal;
  if (isRefusal) event.preventDefault();
  toast(isRefusal ? event.reason.message : t("refused.crash"), "error");
});
addEventListener("beforeunload", (event) => screen?.hasUnsaved() && event.preventDefault());

// The cookie has taken over, and the token should not stand on the screen.
history.replaceState(null, "", `/${location.hash}`);
await refreshStatus();
const chosen = LANGUAGES.find((code) => code === localStorage.getItem("language"));
await useLanguage(chosen ?? session.status.language);
session.addEventListener("change", drawFrame);
addEventListener("hashchange", route);
acceptDrops(() => screen.reload());
keepPolling();
await route();
