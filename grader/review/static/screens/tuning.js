// Tuning: edits of the rubric are tried on the class, and saved only when asked.

import { get, post } from "../lib/api.js";
import { clamp, fill, h, rich, tap } from "../lib/dom.js";
import { UP_DOWN, direction } from "../lib/keys.js";
import { toast } from "../lib/overlays.js";
import { go, refreshStatus } from "../lib/session.js";
import { t } from "../lib/words.js";
import { statusBar } from "../parts/plots.js";
import { effectPanel, gradesPanel, stepPanel } from "../parts/tuning-panels.js";

const GRADES = "grades"; // a step's key has a dot, so this is none
const SETTLE_MS = 350;

export async function show(screen, firstStep) {
  const [list, middle, effect] = [h("nav.side-list"), h("div.detail"), h("aside.effect")];
  let [rubric, trial, changes, active, panel, timer] = [null, null, [], firstStep, null, null];
  let waiting = null; // what is being typed and has not been tried yet
  fill(screen.root, list, middle, effect);
  screen.hasUnsaved = () => changes.length > 0;

  const stops = () => [
    ...rubric.steps.map((step) => step.step),
    ...(trial?.after.grades.length ? [GRADES] : []),
  ];

  /** Tries a draft. It is taken on only if the rubric would still load. */
  async function attempt(draft) {
    const step = active;
    const ask = () =>
      post("/api/tuning/what-if", { version: rubric.version, changes: draft, step });
    effect.ariaBusy = "true";
    trial = await ask()
      .catch(async (error) => {
        if (error.reply?.refused !== "rubric_changed") throw error;
        toast(t("tuning.rebased"));
        rubric = await get("/api/tuning");
        return ask();
      })
      .finally(() => (effect.ariaBusy = "false"));
    changes = draft;
    fill(
      effect,
      effectPanel(trial, changes, titleOf, (change) => redraw(changes.filter((c) => c !== change))),
    );
    return step === active;
  }

  function redraw(draft) {
    return screen.inTurn(async () => {
      const isCurrent = await attempt(draft ?? changes);
      if (!isCurrent) return;
      panel = active === GRADES ? gradesPanel(trial.after, edit) : stepPanel(trial.step, edit);
      fill(middle, panel.element);
      drawList();
    });
  }

  const edit = {
    add: (change) => redraw([...changes, { step: active, ...change }]),
    setAndRedraw: (change) => redraw(withSetting({ step: active, ...change })),
    /** A field stays as it is typed, and shows its own fault. */
    type(change, field) {
      const whole = { step: active === GRADES ? "" : active, ...change };
      waiting = () => {
        waiting = null;
        return screen.inTurn(async () => {
          try {
            if (await attempt(withSetting(whole))) panel.update(trial);
            field.setCustomValidity("");
          } catch (error) {
            if (error.reply?.refused !== "input") throw error;
            field.setCustomValidity(error.reply.message);
          }
          panel.showFaults();
          bindKeys();
        });
      };
      clearTimeout(timer);
      timer = setTimeout(() => waiting?.(), SETTLE_MS);
    },
    flush: () => waiting?.(),
  };

  function withSetting(change) {
    const isSame = (other) =>
      ["kind", "step", "item"].every((part) => other[part] === change[part]);
    return [...changes.filter((other) => !isSame(other)), change];
  }

  function titleOf(key) {
    return rich(rubric.steps.find((step) => step.step === key)?.title ?? []);
  }

  function select(key) {
    edit.flush();
    active = key;
    drawList();
    return redraw();
  }

  function drawList() {
    const entry = (key, ...content) => {
      const isEdited = changes.some((change) => (change.step || GRADES) === key);
      return tap(
        key === active ? ".chosen" : "",
        () => select(key),
        { class: isEdited && "edited" },
        content,
      );
    };
    const row = (step, index) => [
      step.step.split(".")[0] !== rubric.steps[index - 1]?.step.split(".")[0] &&
        h("h2", rich(step.task)),
      entry(step.step, h("span", rich(step.title)), statusBar(step.statuses)),
    ];
    const grades = stops().includes(GRADES) && [
      h("h2", t("tuning.exam")),
      entry(GRADES, t("tuning.grades")),
    ];
    fill(list, rubric.steps.map(row), grades)
      .querySelector(".chosen")
      ?.scrollIntoView({ block: "nearest" });
    bindKeys();
  }

  async function save() {
    await edit.flush();
    await screen.inTurn(() => {});
    const faulty = middle.querySelector(":invalid");
    if (faulty) return faulty.focus();
    if (!changes.length) return toast(t("tuning.unchanged"));
    await post("/api/tuning/save", { version: rubric.version, changes }).catch(async (error) => {
      await screen.reload(); // shows what the edits would do to the file as it is now
      throw error;
    });
    changes = [];
    toast(t("tuning.saved", rubric));
    refreshStatus();
    await screen.reload();
  }

  async function undoSave() {
    await post("/api/tuning/undo", { version: rubric.version });
    toast(t("undo.done"));
    refreshStatus();
    await screen.reload();
  }

  function bindKeys() {
    const move = (name) => {
      const all = stops();
      select(all[clamp(all.indexOf(active) + direction(name), 0, all.length - 1)]);
    };
    const isTyping = () => middle.contains(document.activeElement);
    const enter = () => {
      if (isTyping()) return edit.flush();
      const field = middle.querySelector("input");
      field?.focus();
      return field?.select();
    };
    const leave = () => (isTyping() ? document.activeElement.blur() : go("home"));
    const discard = () => ((waiting = null), (changes = []), screen.reload());
    screen.bind([
      { key: "Ctrl+s", label: "tuning.save", primary: changes.length > 0, typing: true, run: save },
      { ...UP_DOWN, repeats: false, label: "student.step", typing: true, run: move },
      { key: "Enter", label: "tuning.edit", typing: true, run: enter },
      panel?.keys ?? [],
      changes.length > 0 && { key: "d", label: "tuning.discard", run: discard },
      !changes.length && rubric.can_undo && { key: "u", label: "tuning.undo", run: undoSave },
      { key: "Escape", typing: true, run: leave },
    ]);
  }

  screen.reload = async () => {
    rubric = await get("/api/tuning");
    if (active !== GRADES && !stops().includes(active)) [active] = stops();
    await redraw();
  };
  await screen.reload();
}
