// What the forms for reading and for marking share: the question, and the student's answer.

import { h, rich } from "../lib/dom.js";
import { showPages, figure } from "./picture.js";

export function questionOf(answer) {
  return h(
    "header.question",
    h("p.task", rich(answer.task)),
    h("h1", rich(answer.title)),
    answer.question.length > 0 && h("p.text", rich(answer.question)),
  );
}

/** The ink, or what was typed. `pick` gets the text of a result that is clicked. */
export function stageOf(answer, pick) {
  const { picture, pages, working, typed } = answer;
  if (picture?.focus) return h("div.stage.fitted", figure(picture));
  if (working) return workingStage(working, pick);
  if (typed || !pages.length) return h("div.stage.typed", h("p", typed || "–"));
  const shown = picture ? [picture] : pages;
  return h("div.stage.scrolled", { tabindex: 0 }, shown.map((page) => figure(page)));
}

export function pageKey(answer, typing) {
  const run = () => showPages(answer.pages, answer.page);
  return answer.pages.length > 0 && { key: "Space", label: "picture.page", typing, run };
}

/** Lets the keyboard scroll a stage that holds whole pages, wherever the focus is. */
export function scrollKey(stage) {
  const run = (name) => stage.scrollBy(0, (name === "PageUp" ? -0.6 : 0.6) * stage.clientHeight);
  const binding = { key: ["PageDown", "PageUp"], shown: "Pages", typing: true, repeats: true, run };
  return stage.matches(".scrolled") && { ...binding, label: "picture.scroll" };
}

export function workingLines(workings) {
  return workings.map(({ label, parts }) =>
    h("div.working", h("p.label", rich(label)), h("p.chain", parts.map((p) => h("span", rich(p))))),
  );
}

function workingStage(working, pick) {
  const onmouseup = () => {
    const selected = getSelection().toString().trim();
    if (selected) pick?.(selected);
  };
  return h("div.stage.scrolled", h("pre.typed-working", { onmouseup }, working));
}
