// "What is written here?" `done` gets the text: empty for a blank box, `?` for no clear answer.

import { clamp, fill, h, rich, tap } from "../lib/dom.js";
import { DIGITS, UP_DOWN, cap, digitRange, direction } from "../lib/keys.js";
import { toast } from "../lib/overlays.js";
import { percent, t, tIfAny } from "../lib/words.js";
import { pageKey, questionOf, resultKey, scrollKey, stageOf } from "./answer.js";
import { isVisible } from "./picture.js";

export const UNCLEAR = "?";

export function readingForm(answer, done) {
  const submit = (text) => isVisible(stage) && done(text);
  const entry = answer.ticks ? tickEntry(answer) : textEntry(answer, submit);
  const stage = stageOf(answer, !answer.ticks && submit);
  const accept = () => {
    const text = entry.text();
    if (text === null) toast(t(answer.ticks ? "reading.tick_first" : "reading.type_first"));
    else submit(text);
  };
  const typing = entry.isUntouched;
  const hint = tIfAny(`doubt.${answer.doubt}`) ?? (answer.typed && t("reading.typed"));
  return {
    element: h(
      `div.answer.to-read${answer.ticks ? ".of-ticks" : ""}`,
      questionOf(answer),
      stage,
      h("div.entry", entry.element, hint && h("p.hint", hint)),
    ),
    focus: entry.focus,
    keys: [
      { key: "Enter", label: "reading.accept", primary: true, typing: true, run: accept },
      entry.keys,
      // Many press it to clear the field before they type, so it needs Enter after it.
      { key: ["Delete", "Backspace"], label: "reading.blank", typing, run: entry.clear },
      { key: UNCLEAR, label: "reading.unclear", typing, run: () => submit(UNCLEAR) },
      entry.pick && resultKey(stage, entry.pick),
      pageKey(answer, typing, entry.pick),
      scrollKey(stage),
    ],
  };
}

function textEntry(answer, submit) {
  const options = answer.alternatives ?? [];
  const field = h("input.reading", {
    value: options[0]?.text,
    "aria-label": t("reading.prompt"),
    autocomplete: "off",
    spellcheck: "false",
    maxlength: 2000,
    oninput: () => choose(-1),
  });
  const list = h("ol.options");
  let [chosen, isBlank] = [-1, false];

  function choose(index, blank = options[index]?.text === "") {
    [chosen, isBlank] = [index, blank];
    if (index >= 0) {
      field.value = field.defaultValue = options[index].text;
      field.focus();
      field.select();
    }
    field.classList.toggle("is-blank", isBlank);
    field.placeholder = isBlank ? t("reading.is_blank") : (tIfAny(`example.${answer.kind}`) ?? "");
    fill(list, options.length > 1 && options.map(option));
  }

  function option({ text, probability }, index) {
    const chance = probability < 0.01 ? `< ${percent(0.01)}` : percent(probability);
    const shown = text ? withDifference(text, options[0].text) : h("i", t("reading.is_blank"));
    const look = index === chosen ? ".chosen" : "";
    return h(
      "li",
      tap(look, () => submit(text), h("span", shown), h("small", chance)),
    );
  }

  const move = (name) => choose(clamp(chosen + direction(name), 0, options.length - 1));
  const isAllSelected = () => field.selectionEnd - field.selectionStart === field.value.length;
  return {
    element: h("div.text-entry", h("label", t("reading.prompt"), field), list),
    focus() {
      field.focus();
      choose(options.length ? 0 : -1);
    },
    // An empty field means a blank only where it says so.
    text: () => field.value.trim() || (isBlank ? "" : null),
    isUntouched: isAllSelected,
    clear() {
      field.value = field.defaultValue = "";
      choose(-1, true);
    },
    pick(text) {
      field.value = text;
      field.focus();
      choose(-1);
    },
    keys: [options.length > 1 && { ...UP_DOWN, label: "reading.other", typing: true, run: move }],
  };
}

/** Marks where a reading differs from the likeliest one. */
function withDifference(text, first) {
  const most = Math.min(text.length, first.length);
  let [start, end] = [0, 0];
  while (start < most && text[start] === first[start]) start += 1;
  while (end < most - start && text.at(-1 - end) === first.at(-1 - end)) end += 1;
  const middle = text.slice(start, text.length - end);
  return [text.slice(0, start), middle && h("mark", middle), text.slice(text.length - end)];
}

function tickEntry({ ticks: { rows, columns, single }, alternatives }) {
  const values = rows.flatMap((row) => columns.map((column) => row.id + column.id));
  const offered = alternatives?.[0]?.text.split("; ").filter(Boolean);
  const ticked = new Set(offered?.filter((value) => values.includes(value)));
  let isDecided = offered?.length === ticked.size;
  let active = 0;
  const table = h("table.ticks");

  function toggle(rowIndex, columnIndex) {
    const inRow = columns.map((column) => rows[rowIndex].id + column.id);
    const value = inRow[columnIndex];
    const others = single ? inRow.filter((other) => other !== value && ticked.delete(other)) : [];
    if (others.length || !ticked.delete(value)) ticked.add(value);
    isDecided = true;
    active = single ? Math.min(rowIndex + 1, rows.length - 1) : rowIndex;
    draw();
  }

  function box(rowIndex, columnIndex) {
    const isTicked = ticked.has(rows[rowIndex].id + columns[columnIndex].id);
    const state = { role: "checkbox", "aria-checked": String(isTicked) };
    return h(
      "td",
      tap(".tick", () => toggle(rowIndex, columnIndex), state, isTicked && "✕"),
    );
  }

  function draw() {
    const head = (column, index) => h("th", index < 9 && cap(DIGITS[index]), rich(column.text));
    const gridRow = (row, rowIndex) =>
      h(
        rowIndex === active ? "tr.active" : "tr",
        h("th", rich(row.text)),
        columns.map((_, index) => box(rowIndex, index)),
      );
    const isGrid = rows[0].id !== "";
    table.classList.toggle("grid", isGrid);
    if (isGrid) fill(table, h("tr", h("td"), columns.map(head)), rows.map(gridRow));
    else
      fill(
        table,
        columns.map((column, index) => h("tr", box(0, index), head(column, index))),
      );
  }

  const move = (name) => ((active = clamp(active + direction(name), 0, rows.length - 1)), draw());
  const digits = { key: DIGITS.slice(0, columns.length), shown: digitRange(columns.length) };
  draw();
  return {
    element: h("div.tick-entry", h("p.prompt", t("reading.tick_prompt")), table),
    text: () => (isDecided ? values.filter((value) => ticked.has(value)).join("; ") : null),
    clear() {
      ticked.clear();
      isDecided = true;
      draw();
    },
    keys: [
      { ...digits, label: "reading.tick", run: (digit) => toggle(active, digit - 1) },
      rows.length > 1 && { ...UP_DOWN, label: "reading.row", run: move },
    ],
  };
}
