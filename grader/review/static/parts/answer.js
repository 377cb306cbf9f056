// What the forms for reading and for marking share: the question, and the student's answer.

import { clamp, h, rich, tap } from "../lib/dom.js";
import { direction } from "../lib/keys.js";
import { figure, frame, showPages } from "./picture.js";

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
  const isOnPaper = pages.length > 0 && (typed === null || answer.doubt);
  if (!working && !isOnPaper) return h("div.stage.typed", h("p", typed || "–"));
  const piece = (each) => (pick && each.value ? result(each, pick, each.text) : each.text);
  const page = (each) => figure(each, pick && resultsOn(each, pick));
  return h(
    "div.stage.scrolled",
    working && h("pre.typed-working", working.map(piece)),
    isOnPaper && (picture ? [picture] : pages).map(page),
  );
}

/** Goes from result to result in working that stands in no box. */
export function resultKey(stage, choose) {
  const results = [...stage.querySelectorAll(".result:not(.aside)")];
  let index = -1;
  const run = (name) => {
    index = clamp(index + direction(name), 0, results.length - 1);
    results.forEach((each, position) => each.classList.toggle("chosen", position === index));
    results[index].scrollIntoView({ block: "nearest" });
    choose(results[index].title);
  };
  const key = { key: ["Shift+ArrowDown", "Shift+ArrowUp"], shown: "Shift+↑ ↓", repeats: true };
  return results.length > 0 && { ...key, label: "reading.result", typing: true, run };
}

export function pageKey(answer, typing, pick) {
  const overlay = (page, close) => pick && resultsOn(page, (value) => (close(), pick(value)));
  const run = () => showPages(answer.pages, answer.page, overlay);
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
    h(
      "div.working",
      h("p.label", rich(label)),
      h(
        "p.chain",
        parts.map((p) => h("span", rich(p))),
      ),
    ),
  );
}

function result({ value, aside }, pick, ...content) {
  return tap(aside ? ".result.aside" : ".result", () => pick(value), { title: value }, ...content);
}

function resultsOn(page, pick) {
  return page.results?.map((line) => frame({ rect: [0, 0, 1, 1] }, line.area, result(line, pick)));
}
