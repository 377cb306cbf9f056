// The box editor for the lecturer's own paper: draw, move and assign. Lengths are millimetres.

import { get, post } from "../lib/api.js";
import { clamp, fill, h, rich, tap } from "../lib/dom.js";
import { UP_DOWN, direction } from "../lib/keys.js";
import { toast } from "../lib/overlays.js";
import { session, whileBusy } from "../lib/session.js";
import { t } from "../lib/words.js";
import { figure, frame } from "../parts/picture.js";

const SMALLEST = 2.5;
const NUDGE = 0.5;
const SNAP = 2;
const USUAL_SIZES = { tick: [6, 6], digit: [9, 12], drawing: [120, 60], words: [120, 24] };
const ARROWS = ["Left", "Right", "Up", "Down"].map((side) => `Arrow${side}`);

export async function show(screen) {
  const [list, papers, problemList] = [
    h("nav.side-list"),
    h("div.detail.papers"),
    h("aside.effect"),
  ];
  let [paper, boxes, past, active, problems, layers] = [null, null, [], null, [], new Map()];
  fill(screen.root, list, papers, problemList);
  screen.hasUnsaved = () => past.length > 0;

  const drawing = () => ({ version: paper.version, boxes: [...boxes.values()] });
  const pageOf = (box) => paper.pages.find((page) => page.page === box.page);
  const pictureOf = (page) => ({ url: `/paper/${page.page}`, rect: [0, 0, ...page.size] });

  function change(apply) {
    past.push(new Map(boxes));
    apply();
    draw();
    check();
  }

  async function check() {
    const asked = JSON.stringify(drawing());
    const reply = await post("/api/boxes/check", drawing());
    if (asked !== JSON.stringify(drawing())) return;
    problems = reply.problems;
    drawProblems();
  }

  function put(page, rect) {
    boxes.set(active, { key: active, page: page.page, rect: onPage(page, rect) });
  }

  /** Gives a rectangle to the chosen box, and goes on to the next one that has none. */
  function assign(page, rect) {
    const isNew = !boxes.has(active);
    change(() => {
      put(page, rect);
      const keys = paper.needed.map((needed) => needed.key);
      const next = keys.slice(keys.indexOf(active)).find((key) => !boxes.has(key));
      if (isNew && next) active = next;
    });
  }

  function swapWith(key) {
    const [mine, theirs] = [boxes.get(active), boxes.get(key)];
    change(() => {
      boxes.set(active, { ...theirs, key: active });
      if (mine) boxes.set(key, { ...mine, key });
      else boxes.delete(key);
    });
  }

  function startDrag(event, page) {
    const layer = layers.get(page);
    const bounds = layer.getBoundingClientRect();
    const at = (e) =>
      [e.clientX - bounds.left, e.clientY - bounds.top].map(
        (px) => (px * page.size[0]) / bounds.width,
      );
    const [start, key] = [at(event), event.target.closest("[data-key]")?.dataset.key];
    if (key && event.shiftKey) return key !== active && swapWith(key);
    const isResizing = event.target.matches(".handle");
    const from = key && boxes.get(key).rect;
    const ghost = h("div.ghost");
    let rect = null;
    if (key) select(key, false);
    const move = (e) => {
      const [dx, dy] = at(e).map((value, axis) => value - start[axis]);
      if (!rect && Math.hypot(dx, dy) < 1) return;
      if (!from)
        rect = [
          Math.min(start[0], start[0] + dx),
          Math.min(start[1], start[1] + dy),
          Math.abs(dx),
          Math.abs(dy),
        ];
      else if (isResizing) rect = [from[0], from[1], from[2] + dx, from[3] + dy];
      else rect = [from[0] + dx, from[1] + dy, from[2], from[3]];
      rect = onPage(page, page.frames.find((printed) => isNear(printed, rect)) ?? rect);
      layer.append(frame(pictureOf(page), rect, ghost));
    };
    const dragging = new AbortController();
    const end = () => {
      dragging.abort();
      const clicked = !from && page.frames.filter((printed) => holds(printed, start));
      const target = rect ?? (clicked && clicked.toSorted((a, b) => a[2] * a[3] - b[2] * b[3])[0]);
      if (target) assign(page, target);
    };
    addEventListener("pointermove", move, { signal: dragging.signal });
    addEventListener("pointerup", end, { signal: dragging.signal });
    return event.preventDefault();
  }

  /** For the keyboard: the next printed frame that no box has, or else a box of the usual size. */
  function nextFrame() {
    const all = paper.pages.flatMap((page) => page.frames.map((rect) => ({ page, rect })));
    const isAt = (box, { page, rect }) => box?.page === page.page && isNear(box.rect, rect);
    const isFree = (place) => ![...boxes.values()].some((box) => isAt(box, place));
    const from = all.findIndex((place) => isAt(boxes.get(active), place)) + 1;
    const { kind } = paper.needed.find((needed) => needed.key === active);
    const usual = { page: paper.pages[0], rect: [20, 20, ...(USUAL_SIZES[kind] ?? [70, 14])] };
    const { page, rect } = [...all.slice(from), ...all].find(isFree) ?? usual;
    change(() => put(page, rect));
    select(active);
  }

  function nudge(name) {
    const box = boxes.get(active);
    if (!box) return;
    const side = (/Up|Down/.test(name) ? 1 : 0) + (name.startsWith("Ctrl") ? 2 : 0);
    change(() => put(pageOf(box), box.rect.with(side, box.rect[side] + NUDGE * direction(name))));
  }

  function select(key, scroll = true) {
    active = key;
    draw();
    if (scroll) papers.querySelector(".box.chosen")?.scrollIntoView({ block: "center" });
  }

  function titleOf({ kind, title, label }) {
    if (kind === "name" || kind === "digit") return t(`boxes.${kind}`, { label });
    return label ? [h("b", label), " · ", rich(title)] : rich(title);
  }

  function draw() {
    const row = (needed) =>
      tap(
        needed.key === active ? ".chosen" : "",
        () => select(needed.key),
        { class: !boxes.has(needed.key) && "lacking" },
        h("span", titleOf(needed)),
      );
    fill(list, paper.needed.map(row)).querySelector(".chosen").scrollIntoView({ block: "nearest" });
    for (const [page, layer] of layers) {
      const over = (rect, element) => frame(pictureOf(page), rect, element);
      const box = ({ key, rect }) => {
        const tag = h("span", key.replace(/^student\.|^.*=/, ""));
        const content = [{ "data-key": key }, tag, key === active && h("i.handle")];
        return over(rect, h(key === active ? "div.box.chosen" : "div.box", ...content));
      };
      const own = [...boxes.values()].filter((each) => each.page === page.page);
      fill(
        layer,
        page.frames.map((rect) => over(rect, h("div.printed"))),
        own.map(box),
      );
    }
    const keys = paper.needed.map((needed) => needed.key);
    const move = (name) =>
      select(keys[clamp(keys.indexOf(active) + direction(name), 0, keys.length - 1)]);
    const undo = () => past.length && ((boxes = past.pop()), draw(), check());
    const arrows = (held) => ({
      key: ARROWS.map((arrow) => `${held}+${arrow}`),
      shown: `${held}+← →`,
      repeats: true,
    });
    screen.bind([
      { key: "Ctrl+s", label: "save", primary: past.length > 0, run: save },
      { ...UP_DOWN, label: "choose", run: move },
      { key: "f", label: "boxes.next_frame", run: nextFrame },
      { ...arrows("Shift"), label: "boxes.move", run: nudge },
      { ...arrows("Ctrl"), label: "boxes.resize", run: nudge },
      {
        key: ["Delete", "Backspace"],
        label: "boxes.delete",
        run: () => boxes.has(active) && change(() => boxes.delete(active)),
      },
      { key: "Ctrl+z", label: "undo", run: undo },
    ]);
  }

  function drawProblems() {
    const row = ({ key, message, blocks }) => {
      const choose = () => paper.needed.some((needed) => needed.key === key) && select(key);
      return tap(blocks ? ".problem.blocks" : ".problem", choose, message);
    };
    fill(
      problemList,
      h("h2", t("screen.boxes")),
      h(
        "ul.help",
        ["draw", "click", "drag", "swap"].map((help) => h("li", t(`boxes.help.${help}`))),
      ),
      problems.length ? problems.map(row) : h("p.full", `✓ ${t("boxes.sound")}`),
    );
  }

  async function save() {
    if (session.job) return;
    const saved = await whileBusy(t("boxes.saving"), () => post("/api/boxes/save", drawing()));
    toast(t(saved.read_again ? "boxes.read_again" : "boxes.saved", { count: saved.read_again }));
    await load();
  }

  async function load() {
    paper = await get("/api/boxes");
    [boxes, past] = [new Map(paper.boxes.map((box) => [box.key, box])), []];
    const keys = paper.needed.map((needed) => needed.key);
    layers = new Map(
      paper.pages.map((page) => [
        page,
        h("div.layer", { onpointerdown: (e) => startDrag(e, page) }),
      ]),
    );
    fill(
      papers,
      paper.pages.map((page) => figure(pictureOf(page), layers.get(page))),
    );
    select(keys.includes(active) ? active : (keys.find((key) => !boxes.has(key)) ?? keys[0]));
    await check();
  }

  await load();
}

function onPage({ size }, [x, y, width, height]) {
  const [w, tall] = [width, height].map((side, axis) => clamp(side, SMALLEST, size[axis]));
  const rect = [clamp(x, 0, size[0] - w - 0.01), clamp(y, 0, size[1] - tall - 0.01), w, tall];
  return rect.map((length) => Math.floor(100 * length + 1e-6) / 100);
}

function isNear(one, other) {
  return one.every((length, index) => Math.abs(length - other[index]) <= SNAP);
}

function holds([x, y, width, height], [px, py]) {
  return px >= x && px <= x + width && py >= y && py <= y + height;
}
