// One student: their pages with the marks laid over them, and the reason for each mark.

import { get } from "../lib/api.js";
import { clamp, fill, h, rich, tap } from "../lib/dom.js";
import { UP_DOWN, direction } from "../lib/keys.js";
import { openDialog } from "../lib/overlays.js";
import { go, session } from "../lib/session.js";
import { moment, nameOf, number, t, valueOf } from "../lib/words.js";
import { workingLines } from "../parts/answer.js";
import { markingForm } from "../parts/marking-form.js";
import { nameForm } from "../parts/name-form.js";
import { figure, frame } from "../parts/picture.js";
import { placeForm, scanName } from "../parts/place-form.js";
import { readingForm } from "../parts/reading-form.js";

const SIGNS = { full: "✓", follow_on: "↳", partial: "◐", lost: "✗", blank: "–", pending: "?" };

export async function showStudent(screen, script, firstStep) {
  const [head, paper, marks] = [h("header.student-head"), h("div.paper-column"), h("div.marks")];
  let [student, steps, active] = [null, [], null];
  fill(screen.root, head, paper, marks).classList.add("one");

  /** Opens a dialog that closes once its decision is saved, or has turned out stale. */
  async function ask(kind, makeForm) {
    const decide = async (path, body) => {
      try {
        await screen.settle(path, body);
        dialog.close();
      } catch (error) {
        if (/^(stale|gone)/.test(error.reply?.refused)) dialog.close();
        throw error;
      }
    };
    const form = await makeForm(decide);
    const dialog = openDialog(kind).show(form);
  }

  const answerIn = (box) => get("/api/answer", { script, box });
  const override = () =>
    ask("narrow", async (decide) => overrideForm(active, await answerIn(active.step), decide));
  const correct = () =>
    ask("wide", async (decide) => {
      const answer = await answerIn(active.step);
      return readingForm(answer, (text) =>
        decide("/api/transcribe", { answer: answer.seen, text }),
      );
    });
  const tickOff = () =>
    ask("wide", async (decide) => markingForm(await answerIn(active.checklist), decide));
  const rename = () => ask("wide", (decide) => nameForm(script, decide));
  const movePage = (page) =>
    ask("wide", (decide) => placeForm(page, (placed) => decide("/api/place", { pages: [placed] })));
  const withdraw = (decision) => screen.settle("/api/withdraw", { decision: decision.id });

  function drawPage(page) {
    const stamp = ({ rect, outcome, label, step }) => {
      const choose = () =>
        select(
          steps.findIndex((each) => each.step === step),
          false,
        );
      const tag = h("span", `${SIGNS[outcome]} ${label}`);
      return frame(
        page.picture,
        rect,
        tap(`.stamp.${outcome}`, choose, { "data-step": step }, tag),
      );
    };
    const loose = page.decided ? "student.leaf" : "student.leaf_offered";
    const caption = h(
      "p.caption",
      h("span", h("b", page.page ? t("page", page) : t(loose)), ` · ${scanName(page)}`),
      h("button.plain", { onclick: () => movePage(page) }, t("student.move")),
    );
    return h("section", caption, figure(page.picture, page.stamps.map(stamp)));
  }

  function drawStep(step) {
    const index = steps.indexOf(step);
    const line = tap(
      ".step-line",
      () => select(index),
      h(`span.sign.${step.outcome}`, { title: step.verdict }, SIGNS[step.outcome]),
      h("span", rich(step.title)),
      h("b", step.score),
    );
    return h(
      step === active ? "div.step.chosen" : "div.step",
      line,
      step === active && reasons(step, withdraw),
    );
  }

  function select(index, scrollPaper = true) {
    active = steps[clamp(index, 0, steps.length - 1)];
    const task = ({ title, score, counted, steps: own }) => [
      h("h2", h("span", rich(title)), h("span", counted ? score : t("student.not_counted"))),
      own.map(drawStep),
    ];
    fill(marks, student.tasks.map(task))
      .querySelector(".chosen")
      .scrollIntoView({ block: "nearest" });
    for (const stamp of paper.querySelectorAll(".stamp")) {
      const isActive = stamp.classList.toggle("chosen", stamp.dataset.step === active.step);
      if (isActive && scrollPaper) stamp.scrollIntoView({ block: "center" });
    }
    const move = (name) => select(steps.indexOf(active) + direction(name));
    const scroll = (name) => paper.scrollBy(0, 0.8 * direction(name) * paper.clientHeight);
    const last = active.decisions.at(-1);
    const keys = [
      { ...UP_DOWN, label: "student.step", run: move },
      { key: "o", label: "student.override", run: override },
      active.checklist !== active.step && { key: "t", label: "student.correct", run: correct },
      active.checklist && { key: "m", label: "student.tick_off", run: tickOff },
      last && { key: "w", run: () => withdraw(last) },
      student.sheet && { key: "n", label: "student.rename", run: rename },
      { key: ["PageDown", "PageUp"], repeats: true, run: scroll },
      { key: ["/", "Escape"], label: "home.search", run: () => go("students") },
    ];
    screen.bind(keys, { undo: true });
  }

  screen.reload = async () => {
    const isFirst = !student;
    try {
      student = await get("/api/student", { script, inspection: session.inspection });
    } catch (error) {
      if (isFirst || error.reply?.refused !== "gone") throw error;
      return go("students"); // its pages have gone to somebody else
    }
    steps = student.tasks.flatMap((task) => task.steps);
    const wanted = active?.step ?? firstStep;
    const scrolled = paper.scrollTop;
    fill(head, heading(student));
    fill(paper);
    fill(
      paper,
      student.missing.length > 0 &&
        h("p.hint", t("place.missing", { pages: student.missing.join(", ") })),
      student.pages.map(drawPage),
      student.working && h("pre.typed-working", student.working),
    ).scrollTop = scrolled;
    screen.root.classList.toggle("paperless", !paper.children.length);
    select(
      steps.findIndex((step) => step.step === wanted),
      isFirst,
    );
  };
  await screen.reload();
}

function heading(student) {
  const { id, name, sheet, bonus, pending, grade, passed } = student;
  const facts = [
    name && id,
    id && sheet && t("sheet", student),
    bonus && t("student.bonus", student),
  ];
  return [
    h("div", h("h1", nameOf(student)), h("p.quiet", facts.filter(Boolean).join(" · "))),
    pending > 0 && h("span.tag", t("students.pending", { count: pending })),
    h("p.total", t(pending ? "student.so_far" : "score", student)),
    grade && h(passed ? "p.grade" : "p.grade.failed", grade),
  ];
}

function reasons(step, withdraw) {
  const item = ({ outcome, text, remark, points }) =>
    h(
      "li",
      h(`span.sign.${outcome}`, SIGNS[outcome]),
      h("span", rich(text), h("small", rich(remark))),
      points,
    );
  const decided = (decision) =>
    h(
      "p.decided",
      h(
        "span",
        t(`student.by.${decision.kind}`, { who: decision.who, when: moment(decision.when) }),
      ),
      h("button.plain", { onclick: () => withdraw(decision) }, t("withdraw")),
    );
  return h(
    "div.reasons",
    h(
      "p.said",
      h(`b.${step.outcome}`, step.verdict),
      step.answer.length > 0 && h("q", rich(step.answer)),
    ),
    step.paragraphs.map((paragraph) => h("p", rich(paragraph))),
    step.items.length > 0 && h("ul.items", step.items.map(item)),
    workingLines(step.workings),
    step.comment && h("p.hint", step.comment),
    step.decisions.map(decided),
  );
}

function overrideForm(step, answer, decide) {
  const points = h("input.points", { inputmode: "decimal", autocomplete: "off" });
  const reason = h("input", { list: "reasons", autocomplete: "off", maxlength: 2000 });
  const save = () => {
    const empty = [points, reason].find((field) => !field.value.trim());
    if (empty) return empty.focus();
    return decide("/api/override", {
      answers: [answer.seen],
      points: points.value,
      reason: reason.value,
    });
  };
  const outOf = t("marking.out_of", { possible: number(valueOf(step.possible), 2) });
  return {
    element: h(
      "div.stack",
      h("h2", rich(step.title)),
      h("p.quiet", t("override.now", step)),
      h("label.points", t("points"), h("span", points, outOf)),
      h("label", t("override.reason"), reason),
      h(
        "datalist",
        { id: "reasons" },
        answer.comments.map((value) => h("option", { value })),
      ),
    ),
    focus: () => points.focus(),
    keys: [{ key: "Enter", label: "save", primary: true, typing: true, run: save }],
  };
}
