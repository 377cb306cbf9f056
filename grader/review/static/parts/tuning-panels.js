// The panels of the tuning screen. `edit` takes their changes: see screens/tuning.js.

import { fill, h, rich } from "../lib/dom.js";
import { DIGITS, cap } from "../lib/keys.js";
import { openDialog } from "../lib/overlays.js";
import { nameOf, number, t } from "../lib/words.js";
import { questionOf } from "./answer.js";
import { answerPlot, gradePlot, statusLegend } from "./plots.js";

function setting(label, value, change, edit) {
  const oninput = () => edit.type({ ...change, value: field.value }, field);
  const field = h("input", {
    value,
    oninput,
    onblur: edit.flush,
    autocomplete: "off",
    spellcheck: "false",
  });
  return h("label", h("span", label), field);
}

/** Fields, and under them the first fault among them. */
function fieldsPanel(fields) {
  const fault = h("p.fault", { role: "alert" });
  const showFaults = () => {
    const faulty = fields.flatMap((group) => [...group.querySelectorAll("input:invalid")]);
    fault.textContent = faulty[0]?.validationMessage ?? "";
  };
  return { element: [fields, fault], showFaults };
}

export function gradesPanel(totals, edit) {
  const field = ({ name, shown, least }) =>
    setting(t("tuning.from", { shown }), least, { kind: "boundary", item: name }, edit);
  const boundaries = totals.grades.slice(0, -1);
  const fields = h("div.settings", boundaries.map(field));
  const { element, showFaults } = fieldsPanel([fields]);
  const update = ({ after }) =>
    fields.querySelectorAll("input:not(:focus, :invalid)").forEach((input) => {
      input.value = after.grades[[...fields.querySelectorAll("input")].indexOf(input)].least;
    });
  return {
    element: h(
      "div.stack",
      h("h1", t("tuning.grades")),
      h("p.quiet", t("tuning.grades_help")),
      element,
    ),
    showFaults,
    update,
  };
}

export function stepPanel(step, edit) {
  if (!step) return { element: h("p.empty", t("tuning.not_asked")), update() {}, showFaults() {} };
  const [plot, advice] = [h("div"), h("div.advice")];
  const onchange = ({ target }) => edit.setAndRedraw({ kind: "void", value: target.value });
  const option = (value) =>
    h("option", { value, selected: value === step.void }, t(`void.${value}`));
  const order = ["tolerance", "points", "follow_on", "unit_penalty", "digits"];
  const settings = h(
    "div.settings",
    order
      .filter((kind) => kind in step.settings)
      .map((kind) => setting(t(`edit.${kind}`), step.settings[kind], { kind }, edit)),
    h(
      "label",
      h("span", t("edit.void")),
      h("select", { onchange }, ["false", "true", "full"].map(option)),
    ),
  );
  const items = h(
    "div.item-points",
    step.items.map(({ id, text, points }) =>
      setting(rich(text), points, { kind: "item_points", item: id }, edit),
    ),
  );
  const { element, showFaults } = fieldsPanel([settings, items]);
  let actions = [];

  function update({ step: now }) {
    if (!now) return;
    const found = suggestions(now, edit);
    actions = found.flatMap((each) => each.actions);
    const button = (action) => {
      const digit = DIGITS[actions.indexOf(action)];
      return h("button", { onclick: action.run }, digit && cap(digit), action.label);
    };
    const row = (each) => h("div.suggestion", h("p", each.text), each.actions.map(button));
    fill(plot, now.shots && answerPlot(now), statusLegend(now.statuses));
    fill(advice, found.map(row));
    // Changing an item's points may change what the step is worth.
    const points = settings.querySelectorAll("input")["tolerance" in now.settings ? 1 : 0];
    if (points.matches(":not(:focus, :invalid)")) points.value = now.settings.points;
  }

  update({ step });
  const head = questionOf(step);
  if (step.formula) head.append(h("p.formula", rich(step.formula)));
  return {
    element: h("div.stack", head, plot, element, advice),
    keys: [{ key: DIGITS, run: (digit) => actions[digit - 1]?.run() }],
    showFaults,
    update,
  };
}

function suggestions({ near, clusters, accepted, items }, edit) {
  const action = (label, run, fillings) => ({ label: t(label, fillings), run });
  const widen = () => edit.setAndRedraw({ kind: "tolerance", value: near.tolerance });
  const ofCluster = (cluster) => ({
    text: t(cluster.factor ? "tuning.cluster_factor" : "tuning.cluster", {
      ...cluster,
      factor: cluster.factor?.toLocaleString(document.documentElement.lang, {
        maximumSignificantDigits: 3,
      }),
    }),
    actions: [
      cluster.mistake && action("tuning.as_mistake", () => describeMistake(cluster, edit)),
      action("tuning.as_accepted", () => edit.add({ kind: "accept", value: cluster.accept })),
    ].filter(Boolean),
  });
  const ofAccepted = ({ text, item, count }) => {
    const meaning = h("span", rich(items.find(({ id }) => id === item)?.text ?? [])).textContent;
    const join = () => edit.add({ kind: item ? "synonym" : "accept", item, value: text });
    return {
      text: t(item ? "tuning.accepted_as" : "tuning.accepted", { text, count, meaning }),
      actions: [action("marking.to_key", join)],
    };
  };
  return [
    ...clusters.map(ofCluster),
    ...(near
      ? [{ text: t("tuning.near", near), actions: [action("tuning.widen", widen, near)] }]
      : []),
    ...accepted.map(ofAccepted),
  ];
}

function describeMistake(cluster, edit) {
  const [says, points] = [h("input", { maxlength: 2000 }), h("input.points", { value: "0" })];
  const dialog = openDialog();
  const add = async () => {
    await edit.add({
      kind: "mistake",
      value: cluster.mistake,
      says: says.value,
      points: points.value,
    });
    dialog.close();
  };
  dialog.show({
    element: h(
      "div.stack",
      h("h2", t("mistake.title")),
      h("p", h("code", cluster.mistake)),
      h("label", t("mistake.says"), says),
      h("label", t("points"), points),
    ),
    focus: () => says.focus(),
    keys: [{ key: "Enter", label: "mistake.add", primary: true, typing: true, run: add }],
  });
}

export function effectPanel(trial, changes, titleOf, remove) {
  const { before, after } = trial;
  const moved = (was, now) => (was === now ? now : `${was} → ${now}`);
  const mean = (totals) => (totals.mean === null ? "–" : number(totals.mean, 2));
  const fact = (label, value, look = "") => h(`div${look}`, h("b", value), h("small", t(label)));
  const drafted = (change) =>
    h(
      "li",
      h(
        "span",
        h("small", change.step ? titleOf(change.step) : change.item),
        `${t(`edit.${change.kind}`)}: `,
        h("b", change.kind === "void" ? t(`void.${change.value}`) : change.value),
      ),
      h("button.plain", { onclick: () => remove(change), "aria-label": t("tuning.remove") }, "✕"),
    );
  const student = (change) =>
    h(
      "tr",
      h("td", nameOf(change)),
      h(`td.${change.gain ? (change.loses ? "lost" : "full") : "pending"}`, change.gain ?? "?"),
      h("td", change.grades?.join(" → ") ?? ""),
    );
  const unlisted = trial.changed - (trial.changes?.length ?? 0);
  return [
    h("h2", t(changes.length ? "effect.title" : "effect.now")),
    changes.length > 0 && [
      h("ul.draft", changes.map(drafted)),
      h(
        "div.figures",
        fact("effect.gain", number(trial.gainers), trial.gainers ? ".full" : ""),
        fact("effect.lose", number(trial.losers), trial.losers ? ".lost" : ""),
        fact("effect.regraded", number(trial.regraded)),
      ),
    ],
    gradePlot(after, before),
    h(
      "div.figures.small",
      fact("effect.mean", moved(mean(before), mean(after))),
      after.passed !== null &&
        fact("effect.passed", moved(number(before.passed), number(after.passed))),
      fact("effect.final", moved(number(before.students), number(after.students))),
    ),
    trial.undecided > 0 && h("p.hint", t("effect.undecided", { count: trial.undecided })),
    changes.length ? h("table.list", trial.changes.map(student)) : h("p.quiet", t("effect.help")),
    unlisted > 0 && h("p.quiet", t("effect.more", { count: unlisted })),
  ];
}
