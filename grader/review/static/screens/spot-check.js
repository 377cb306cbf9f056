// The spot check with its bound, and the students just under the pass mark.

import { get } from "../lib/api.js";
import { clamp, fill, h, rich } from "../lib/dom.js";
import { UP_DOWN, direction } from "../lib/keys.js";
import { openDialog } from "../lib/overlays.js";
import { address, go } from "../lib/session.js";
import { nameAndNumber, nameOf, number, t } from "../lib/words.js";
import { boundText } from "../parts/bound.js";
import { figure } from "../parts/picture.js";
import { Queue } from "../parts/queue.js";
import { readingForm } from "../parts/reading-form.js";

const CHECK = "/api/spot-check/check";

export async function show(screen, checking) {
  if (checking) return check(screen, (await get("/api/spot-check")).goal);
  screen.reload = async () => summary(screen, await get("/api/spot-check"), -1);
  return screen.reload();
}

function summary(screen, found, active) {
  const { population, checked, goal, near_pass: near } = found;
  const error = (each) =>
    h(
      "li",
      h("a", { href: address("students", each.script, each.step) }, nameOf(each)),
      " · ",
      rich(each.title),
    );
  const row = (student, index) =>
    h(
      index === active ? "tr.link.chosen" : "tr.link",
      { onclick: () => go("students", student.script) },
      h("td", nameAndNumber(student)),
      h("td", t("near.points", student)),
      h("td", t("near.short", student)),
    );
  const start = () => go("spot-check", "check");
  const canCheck = checked < population;
  const toCheck = t("spot.start", { count: goal - checked });
  fill(
    screen.root,
    h(
      "section.panel",
      h("h1", t("screen.spot-check")),
      h("p", t(population ? "spot.about" : "spot.nothing", { population: number(population) })),
      checked > 0 && boundText(found),
      found.found.length > 0 && [h("p.prompt", t("spot.found")), h("ul", found.found.map(error))],
      canCheck && h("button.primary", { onclick: start }, toCheck),
    ),
    h(
      "section.panel",
      h("h1", t("near.title")),
      h(
        "p",
        t(found.pass_mark ? (near.length ? "near.about" : "near.nobody") : "near.no_scale", found),
      ),
      h("table.list", near.map(row)),
    ),
  );
  screen.root.querySelector(".chosen")?.scrollIntoView({ block: "nearest" });
  const move = (name) =>
    summary(screen, found, clamp(active + direction(name), -1, near.length - 1));
  const enter = { key: "Enter", primary: true };
  screen.bind([
    active >= 0 && { ...enter, label: "open", run: () => go("students", near[active].script) },
    active < 0 && canCheck && { ...enter, label: "spot.go", run: start },
    near.length > 0 && { ...UP_DOWN, label: "choose", run: move },
  ]);
}

function check(screen, goal) {
  const progress = ({ checked }) => {
    if (checked >= goal) go("spot-check");
    return [checked, goal];
  };
  const formFor = (lot) => readingForm(lot, (text) => submit(lot, text));
  const queue = new Queue(screen, "spot-check", formFor, { inOrder: true, progress });

  async function submit(lot, text) {
    const reply = await queue.settle(lot, CHECK, { answer: lot.seen, text });
    if (reply && "machine" in reply) secondLook(lot, text, reply.machine);
  }

  // The lot was not settled, and is asked again unless the person stands by their reading.
  function secondLook(lot, text, machine) {
    const dialog = openDialog();
    const quoted = (words) =>
      words ? (inWords(lot.ticks, words) ?? words) : t("reading.is_blank");
    const again = () => screen.inTurn(() => queue.restart(lot.id));
    const standBy = () => {
      dialog.close();
      const body = { answer: lot.seen, text, confirmed: true };
      screen.inTurn(() =>
        screen.decide(CHECK, body, { id: lot.id, size: 1 }).finally(() => screen.reload()),
      );
    };
    dialog.show({
      element: h(
        "div.stack",
        h("h2", t("spot.differs")),
        figure(lot.picture),
        h(
          "dl.versus",
          h("dt", t("spot.you")),
          h("dd", quoted(text)),
          h("dt", t("spot.machine")),
          h("dd", quoted(machine)),
        ),
      ),
      keys: [
        { key: t("yes_key"), label: "spot.stand_by", run: standBy },
        { key: "n", label: "spot.retype", run: () => (dialog.close(), again()) },
      ],
    });
  }

  return queue.restart();
}

function inWords(ticks, text) {
  const values = text.split("; ");
  const lines = ticks?.rows.flatMap((row) =>
    ticks.columns
      .filter((column) => values.includes(row.id + column.id))
      .map((column) => h("p", row.id && [rich(row.text), ": "], rich(column.text))),
  );
  return lines?.length ? lines : null;
}
