// What is left to do.

import { get } from "../lib/api.js";
import { fill, h } from "../lib/dom.js";
import { DIGITS, cap, digitRange } from "../lib/keys.js";
import { address, go, nextScreen, refreshStatus, session } from "../lib/session.js";
import { number, t } from "../lib/words.js";
import { addFilesKey } from "../parts/files.js";
import { menuEntries } from "../parts/menu.js";

const WORK = ["pages", "readings", "marking"];

export async function show(screen) {
  let drawnFor = null;
  screen.reload = async () => {
    drawnFor = JSON.stringify(session.status.to_do);
    draw(screen, await get("/api/home"));
  };
  await refreshStatus();
  await screen.reload();
  const follow = () => drawnFor !== JSON.stringify(session.status.to_do) && screen.reload();
  session.addEventListener("change", follow, { signal: screen.signal });
}

function draw(screen, home) {
  const entries = menuEntries().slice(1);
  const isEmpty = !home.students && !Object.keys(home.pages).length;
  const hasBoxes = entries.some((entry) => entry.name === "boxes");
  const next = isEmpty ? (hasBoxes ? "boxes" : "home") : nextScreen();
  const link = (selector, { name }, ...content) => {
    const key = cap(DIGITS[entries.findIndex((entry) => entry.name === name)]);
    const look = name === next ? ".next" : "";
    return h(`a.card${selector}${look}`, { href: address(name) }, key, content);
  };
  const task = (entry) =>
    link(
      entry.left || isEmpty ? ".work" : ".work.done",
      entry,
      h("span.figure", entry.left || isEmpty ? number(entry.left) : "✓"),
      h("b", t(`screen.${entry.name}`)),
      h("span.about", t(`about.${entry.name}`)),
    );
  const tool = (entry) =>
    link(
      ".tool",
      entry,
      h("b", t(`screen.${entry.name}`)),
      entry.left > 0
        ? h("span.about.warning", t("home.flagged", { count: entry.left }))
        : h("span.about", t(`about.${entry.name}`)),
    );
  fill(
    screen.root,
    h("header", h("h1", headline(home, isEmpty)), isEmpty ? h("p", t("home.how")) : standing(home)),
    h("div.cards", entries.filter((entry) => WORK.includes(entry.name)).map(task)),
    h("div.cards", entries.filter((entry) => !WORK.includes(entry.name)).map(tool)),
    home.notices.length > 0 &&
      h(
        "ul.notices",
        home.notices.map((notice) => h("li", notice)),
      ),
  );
  const open = { key: DIGITS.slice(0, entries.length), shown: digitRange(entries.length) };
  screen.bind([
    next !== "home" && {
      key: "Enter",
      label: `home.start.${next}`,
      primary: true,
      run: () => go(next),
    },
    { ...open, label: "open", run: (digit) => go(entries[digit - 1].name) },
    { key: "/", label: "home.search", run: () => go("students") },
    addFilesKey(screen),
    { key: "Escape", label: "home.back", run: () => {} },
  ]);
}

function headline(home, isEmpty) {
  const count = Object.values(session.status.to_do).reduce((a, b) => a + b);
  if (isEmpty) return t("home.empty");
  if (count) return t("home.left", { count });
  return t(home.released ? "home.released" : "home.done");
}

function standing({ answers, pending, students, finished, pages, released }) {
  const pageCount = Object.values(pages).reduce((a, b) => a + b, 0);
  const facts = [
    t("home.marked", { marked: number(answers - pending), answers: number(answers) }),
    t("home.finished", { finished: number(finished), students: number(students) }),
    pageCount > 0 && t("home.pages", { count: pageCount }),
  ];
  return [
    h("progress", { value: answers - pending, max: answers || 1 }),
    h(
      "p.facts",
      h("span", facts.filter(Boolean).join(" · ")),
      h(released ? "span.tag.good" : "span.tag", t(released ? "released" : "provisional")),
    ),
  ];
}
