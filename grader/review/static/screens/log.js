// Every decision, the latest first; above them those that need another look.

import { get, post } from "../lib/api.js";
import { clamp, fill, h, rich } from "../lib/dom.js";
import { UP_DOWN, direction } from "../lib/keys.js";
import { toast } from "../lib/overlays.js";
import { address, go, refreshStatus, session } from "../lib/session.js";
import { copyLetter, moment, nameOf, t } from "../lib/words.js";
import { scanName } from "../parts/place-form.js";

export async function show(screen) {
  let [log, who, active] = [null, "", 0];

  const canUndo = (line) => line.latest && (line.student || line.scan || session.status.examiner);
  const confirm = (line) => screen.settle("/api/confirm", { decision: line.id });
  const withdraw = (line) => screen.settle("/api/withdraw", { decision: line.id });

  async function undo(line) {
    await post("/api/undo", { decisions: [line.id] }).finally(screen.reload);
    toast(t("undo.done"));
    refreshStatus();
  }

  async function loadOlder() {
    const older = await get("/api/log", { who, before: log.lines.at(-1).id });
    log = { ...older, lines: [...log.lines, ...older.lines] };
    draw(active);
  }

  function row(line, index) {
    const action = (label, run) => h("button.plain", { onclick: () => run(line) }, t(label));
    const actions = line.change
      ? [action("log.confirm", confirm), action("withdraw", withdraw)]
      : canUndo(line) && action("undo", undo);
    const flag = line.change && t(`log.flag.${line.applied ? line.change : "dropped"}`);
    const onclick = ({ target }) => target.closest("a, button") || draw(index);
    return h(
      index === active ? "tr.chosen" : "tr",
      { onclick },
      h("td", line.who, h("small", moment(line.when))),
      h("td", subject(line)),
      h(
        "td",
        line.undoes && h("span.tag", t("log.undone")),
        line.said ? said(line.said) : !line.undoes && t("log.withdrawn"),
        line.replaced && h("small", t("log.before", { text: said(line.replaced) })),
        flag && h("small.warning", flag),
      ),
      h("td.actions", actions),
    );
  }

  function draw(index) {
    const { flagged, lines, more, people } = log;
    const all = [...flagged, ...lines];
    active = clamp(index, 0, all.length - 1);
    const table = (shown, offset) =>
      h(
        "table.list.lines",
        shown.map((l, n) => row(l, offset + n)),
      );
    const onchange = ({ target }) => ((who = target.value), screen.reload());
    const option = (name) =>
      h("option", { value: name, selected: name === who }, name || t("log.everyone"));
    fill(
      screen.root,
      flagged.length > 0 && [h("h1", t("log.flagged")), table(flagged, 0)],
      h(
        "header.row",
        h("h1", t("screen.log")),
        people.length > 1 &&
          h("select", { onchange, "aria-label": t("log.who") }, ["", ...people].map(option)),
      ),
      lines.length ? table(lines, flagged.length) : h("p.empty", t("log.empty")),
      more && h("button", { onclick: loadOlder }, t("log.older")),
    );
    screen.root.querySelector(".chosen")?.scrollIntoView({ block: "nearest" });
    const line = all[active];
    const move = (name) =>
      more && active + direction(name) === all.length
        ? loadOlder()
        : draw(active + direction(name));
    const open = () => go("students", line.student.script, line.step);
    screen.bind([
      line?.student?.script && { key: "Enter", label: "log.look", primary: true, run: open },
      line && { ...UP_DOWN, label: "choose", run: move },
      line?.change && [
        { key: "k", label: "log.confirm", run: () => confirm(line) },
        { key: "w", label: "withdraw", run: () => withdraw(line) },
      ],
      line && canUndo(line) && { key: "u", label: "undo", run: () => undo(line) },
    ]);
  }

  screen.reload = async () => {
    log = await get("/api/log", { who });
    draw(active);
  };
  await screen.reload();
}

function subject({ student, step, title, scan }) {
  if (scan) return scan.file ? scanName(scan) : t("log.gone");
  if (!student) return t("log.results");
  const href = student.script && address("students", student.script, step);
  return [h("a", { href }, nameOf(student)), title && h("small", rich(title))];
}

function said(ruling) {
  const { kind, text, comment } = ruling;
  const withComment = (words) => (comment ? `${words} · ${comment}` : words);
  switch (kind) {
    case "transcription":
      return text ? t("said.transcription", ruling) : t("said.blank");
    case "spot_check":
      return t(ruling.agreed ? "said.agreed" : "said.disagreed", { text: text || "–" });
    case "checklist":
      return withComment(ruling.items.map((item) => `✓ ${item}`).join("  ") || t("said.no_item"));
    case "override":
      return withComment(t("said.override", ruling));
    case "placement": {
      const sheet = `${ruling.sheet}${ruling.copy > 1 ? copyLetter(ruling.copy) : ""}`;
      return t(`said.page.${ruling.state}`, { ...ruling, sheet });
    }
    case "naming":
      return t(ruling.student ? "said.naming" : "said.spare", ruling);
    default:
      return t(`said.${kind}`, ruling);
  }
}
