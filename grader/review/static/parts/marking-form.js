// A person's mark: items ticked off a checklist, or points. `done` gets the route and its body.

import { clamp, fill, h, rich, tap } from "../lib/dom.js";
import { DIGITS, UP_DOWN, cap, digitRange, direction } from "../lib/keys.js";
import { toast } from "../lib/overlays.js";
import { number, t, tIfAny, valueOf } from "../lib/words.js";
import { pageKey, questionOf, scrollKey, stageOf, workingLines } from "./answer.js";
import { figure, isVisible } from "./picture.js";

export function markingForm(answer, done, aside = null) {
  const equal = answer.equal ?? [];
  const answers = [answer, ...equal].map((each) => each.seen);
  const crops = [answer, ...equal].map((each) => each.picture).filter(Boolean);
  const stage =
    crops.length > 1
      ? h(
          "div.stage.gallery",
          crops.map((crop) => figure(crop)),
        )
      : stageOf(answer);
  const entry = answer.items ? checklistEntry(answer) : pointsEntry(answer);
  const comment = commentEntry(answer);
  const save = () => {
    const verdict = entry.verdict(comment.text());
    if (!verdict) toast(t(answer.items ? "marking.tick_first" : "marking.points_first"));
    else if (isVisible(stage)) done(entry.path, { answers, ...verdict });
  };
  const hint = tIfAny(`cause.${answer.doubt}`) ?? tIfAny(`cause.${answer.cause}`);
  return {
    element: h(
      "div.answer.to-mark",
      questionOf(answer),
      h(
        "div.evidence",
        equal.length > 0 && h("p.equal", t("marking.equal", { count: answers.length })),
        stage,
        answer.text && !answer.typed && h("p.read-as", t("marking.read_as", answer)),
      ),
      h("div.entry", hint && h("p.hint", hint), entry.element, comment.element, aside),
    ),
    keys: [
      { key: "Enter", label: "save", primary: true, typing: true, run: save },
      entry.keys,
      comment.keys,
      pageKey(answer),
      scrollKey(stage),
    ],
    tickedItems: entry.tickedItems,
  };
}

function checklistEntry({ items, count, possible, solution }) {
  const met = new Set(items.filter((item) => item.met));
  const list = h("ol.checklist");
  const total = h("p.total", { "aria-live": "polite" });
  let isDecided = met.size > 0;
  let active = items.length > DIGITS.length ? 0 : -1;

  function set(chosen) {
    met.clear();
    for (const item of chosen) met.add(item);
    isDecided = true;
    draw();
  }

  const toggle = (item) => set(items.filter((other) => met.has(other) !== (other === item)));

  // For the eye only: the server adds up the points that count.
  function sum() {
    const best = [...met].map((item) => valueOf(item.points)).sort((a, b) => b - a);
    const counted = best.filter((points, rank) => rank < count || points < 0);
    return clamp(
      counted.reduce((a, b) => a + b, 0),
      0,
      valueOf(possible),
    );
  }

  function row(item, index) {
    const points = valueOf(item.points);
    const button = tap(
      index === active ? ".active" : "",
      () => toggle(item),
      { role: "checkbox", "aria-checked": String(met.has(item)), class: points < 0 && "deduction" },
      cap(DIGITS[index] ?? "x"),
      h("span", rich(item.text), item.synonyms.length > 0 && h("small", item.synonyms.join(", "))),
      h("b", (points > 0 ? "+" : "") + number(points, 2)),
    );
    return h("li", button);
  }

  function draw() {
    fill(list, items.map(row));
    list.children[active]?.scrollIntoView({ block: "nearest" });
    const most = number(valueOf(possible), 2);
    total.textContent = t("score", { points: isDecided ? number(sum(), 2) : "?", possible: most });
  }

  const move = (name) => ((active = clamp(active + direction(name), 0, items.length - 1)), draw());
  const earning = items.filter((item) => valueOf(item.points) > 0);
  const digits = { key: DIGITS.slice(0, items.length), shown: digitRange(items.length) };
  const tickedItems = () => [...met].map((item) => item.id);
  const prompt = count < earning.length ? t("marking.any_of", { count }) : t("marking.prompt");
  draw();
  return {
    path: "/api/checklist",
    element: [workingLines(solution), h("p.prompt", prompt), list, total],
    verdict: (comment) => isDecided && { items: tickedItems(), comment },
    tickedItems,
    keys: [
      { ...digits, label: "marking.item", run: (digit) => toggle(items[digit - 1]) },
      count >= earning.length && { key: "a", label: "marking.all", run: () => set(earning) },
      { key: "0", label: "marking.none", run: () => set([]) },
      active >= 0 && [
        { ...UP_DOWN, label: "reading.row", run: move },
        { key: "x", run: () => toggle(items[active]) },
      ],
    ],
  };
}

function pointsEntry({ possible, solution }) {
  const most = valueOf(possible);
  const field = h("input.points", { inputmode: "decimal", autocomplete: "off" });
  // Shares are sent as such, so that a third stays exact.
  const shares = { a: ["100%", most], h: ["50%", most / 2], 0: ["0", 0] };
  let share = null;
  const give = (key) => {
    share = shares[key][0];
    field.value = number(shares[key][1], 3);
  };
  const startTyping = (digit) => {
    [share, field.value] = [null, /\d/.test(digit) ? digit : field.value + digit];
    field.focus();
  };
  field.addEventListener("input", () => (share = null));
  const outOf = t("marking.out_of", { possible: number(most, 2) });
  return {
    path: "/api/override",
    element: [workingLines(solution), h("label.points", t("points"), h("span", field, outOf))],
    verdict: (reason) => field.value.trim() && { points: share ?? field.value, reason },
    keys: [
      { key: "a", label: "marking.full", typing: (e) => e.target === field, run: give },
      { key: "h", label: "marking.half", typing: (e) => e.target === field, run: give },
      { key: "0", label: "marking.zero", run: give },
      { key: [...DIGITS, ",", "."], run: startTyping },
    ],
  };
}

function commentEntry({ comment, comments }) {
  const field = h("input", { value: comment, autocomplete: "off", maxlength: 2000 });
  const reuse = (text) => (field.value = field.value === text ? "" : text);
  const row = (text, index) =>
    h(
      "li",
      tap("", () => reuse(text), cap(`Shift+${index + 1}`), h("span", text)),
    );
  const shifted = comments.map((_, index) => `Shift+${index + 1}`);
  return {
    element: [h("label.comment", t("marking.comment"), field), h("ol.comments", comments.map(row))],
    text: () => field.value,
    keys: [
      { key: "c", label: "marking.write_comment", run: () => field.focus() },
      { key: shifted, run: (name) => reuse(comments[shifted.indexOf(name)]) },
    ],
  };
}
