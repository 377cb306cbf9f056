// The plots: a step's answers round their target, and the grades.

import { clamp, h, svg } from "../lib/dom.js";
import { address } from "../lib/session.js";
import { number, percent, t } from "../lib/words.js";

const [WIDTH, HEIGHT, FLOOR, MARGIN, SIGN_COLUMN] = [640, 190, 166, 22, 44];
const FINEST = 0.006; // the axis is linear within this share of the target, and logarithmic beyond
const FARTHEST = 1000;
const TICKS = [1 / FARTHEST, 0.5, 0.9, 0.98, 1, 1.02, 1.1, 2, FARTHEST];
const STATUSES = ["correct", "follow_on", "partial", "mistake", "wrong", "blank", "pending"];

function across(ratio) {
  if (ratio <= 0) return SIGN_COLUMN / 2;
  const stretched = (value) => Math.asinh(Math.log(value) / FINEST);
  const share = clamp(stretched(ratio) / stretched(FARTHEST), -1, 1);
  const [left, right] = [SIGN_COLUMN + MARGIN, WIDTH - MARGIN];
  return left + ((right - left) * (share + 1)) / 2;
}

function tickLabel(ratio) {
  if (ratio === 1) return t("plot.target");
  if (ratio >= 2) return `×${number(ratio)}`;
  if (ratio <= 0.5) return `÷${number(1 / ratio)}`;
  return (ratio > 1 ? "+" : "") + percent(ratio - 1);
}

/** A dot for each student. In a large class the dots of a column overlap, and it gets a count. */
export function answerPlot({ shots, band }) {
  const radius = shots.length > 300 ? 3 : 4.5;
  const columns = Map.groupBy(
    shots.toSorted((a, b) => STATUSES.indexOf(b[1]) - STATUSES.indexOf(a[1])),
    ([ratio]) => Math.round((across(ratio) - across(1)) / (2 * radius)),
  );
  const room = FLOOR - 24;
  const tallest = Math.max(...[...columns.values()].map((column) => column.length));
  const dots = [...columns].map(([place, column]) => {
    const x = across(1) + 2 * radius * place;
    const rise = Math.min(2 * radius, room / Math.sqrt(tallest * column.length));
    const dot = ([, status, text, script], level) =>
      svg(
        "a",
        { href: address("students", script), tabindex: -1 },
        svg(`circle.${status}`, { cx: x, cy: FLOOR - radius - 1 - level * rise, r: radius - 0.4 }),
        svg("title", text),
      );
    const top = FLOOR - 2 * radius - 4 - (column.length - 1) * rise;
    const isCrowded = rise < 2 * radius && column.length >= tallest / 2;
    return [column.map(dot), isCrowded && svg("text", { x, y: top }, column.length)];
  });
  const tick = (x, label) => [
    svg("line.grid", { x1: x, x2: x, y1: 0, y2: FLOOR + 4 }),
    svg("text", { x, y: HEIGHT - 6 }, label),
  ];
  const [low, high] = [across(Math.max(1 - band, 1 / FARTHEST)), across(1 + band)];
  return svg(
    "svg.plot",
    { viewBox: `0 0 ${WIDTH} ${HEIGHT}`, role: "img", "aria-label": t("plot.label") },
    svg("rect.band", { x: low, y: 0, width: Math.max(1, high - low), height: FLOOR }),
    tick(across(-1), "≤ 0"),
    TICKS.map((ratio) => tick(across(ratio), tickLabel(ratio))),
    svg("line.axis", { x1: 0, x2: WIDTH, y1: FLOOR, y2: FLOOR }),
    dots,
  );
}

export function statusBar(statuses) {
  const part = (status) => h(`span.${status}`, { style: `flex-grow: ${statuses[status]}` });
  return h("span.status-bar", STATUSES.filter((status) => statuses[status]).map(part));
}

export function statusLegend(statuses) {
  const entry = (status) =>
    h("span", h(`i.${status}`), `${number(statuses[status])} ${t(`status.${status}`)}`);
  return h("p.legend", STATUSES.filter((status) => statuses[status]).map(entry));
}

/** A column for each grade, with an outline of how many had it `before`. */
export function gradePlot(totals, before = totals) {
  const earlier = (grade) => before.grades.find((other) => other.name === grade.name)?.count ?? 0;
  const most = Math.max(1, ...totals.grades.flatMap((grade) => [grade.count, earlier(grade)]));
  const height = (count) => ({ style: `height: ${(100 * count) / most}%` });
  const column = (grade) => {
    const hasMoved = earlier(grade) !== grade.count;
    return h(
      grade.passed ? "div" : "div.failed",
      h(hasMoved ? "b.moved" : "b", number(grade.count)),
      h(
        "span.well",
        h("span.bar", height(grade.count)),
        hasMoved && h("span.was", height(earlier(grade))),
      ),
      h("small", grade.shown),
    );
  };
  return (
    totals.grades.length > 0 && totals.students > 0 && h("div.grades", totals.grades.map(column))
  );
}
