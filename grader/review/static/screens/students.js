// The class, with a search. On inspection day it shows nobody but the student who is asked for.

import { get } from "../lib/api.js";
import { clamp, fill, h } from "../lib/dom.js";
import { UP_DOWN, direction } from "../lib/keys.js";
import { go, session, setInspection } from "../lib/session.js";
import { language, matches, nameOf, t } from "../lib/words.js";
import { showStudent } from "./student.js";

const MOST_ROWS = 150;

export async function show(screen, script, step) {
  if (script) return showStudent(screen, script, step);
  const search = h("input.search", {
    type: "search",
    placeholder: t("students.search"),
    "aria-label": t("students.search"),
    oninput: () => draw(0),
  });
  const onchange = ({ target }) => (setInspection(target.checked), draw(0), search.focus());
  const inspection = h("input", { type: "checkbox", checked: session.inspection, onchange });
  const table = h("div.scroller");
  let [everyone, possible, found, active] = [[], "", [], 0];

  function draw(index) {
    const query = search.value.trim();
    const bySheet = (student) => !session.inspection && String(student.sheet) === query;
    found = everyone.filter((student) => bySheet(student) || matches(student, query));
    found.sort((a, b) => bySheet(b) - bySheet(a));
    const count = found.length;
    if (session.inspection && (count > 1 || !query)) found = [];
    found = found.slice(0, MOST_ROWS);
    active = clamp(index, 0, found.length - 1);
    const columns = ["name", "number", "sheet", "points", "grade"];
    const none = session.inspection && count ? "students.narrow" : "students.nobody";
    fill(
      table,
      found.length
        ? h(
            "table.list",
            h(
              "tr",
              columns.map((c) => h("th", t(`students.${c}`, { possible }))),
            ),
            found.map(row),
          )
        : h("p.empty", t(none)),
      count > MOST_ROWS &&
        found.length > 0 &&
        h("p.quiet", t("students.more", { count: count - MOST_ROWS })),
    );
    table.querySelector(".chosen")?.scrollIntoView({ block: "nearest" });
  }

  function row(student, index) {
    const pending = h("span.tag", t("students.pending", { count: student.pending }));
    const grade = h(student.passed === false ? "b.failed" : "b", student.grade ?? "");
    return h(
      index === active ? "tr.link.chosen" : "tr.link",
      { onclick: () => go("students", student.script) },
      h("td", student.id ? student.name : h("i", t("students.unnamed"))),
      h("td", student.id ?? ""),
      h("td", student.sheet ?? ""),
      h("td", !session.inspection && (student.pending ? `≥ ${student.points}` : student.points)),
      h("td", !session.inspection && (student.pending ? pending : grade)),
    );
  }

  fill(
    screen.root,
    h("header.row", search, h("label.switch", inspection, t("students.inspection"))),
    table,
  );
  search.focus();
  screen.reload = async () => {
    ({ students: everyone, possible } = await get("/api/students"));
    const order = new Intl.Collator(language, { numeric: true });
    everyone.sort((a, b) => order.compare(a.last_name || nameOf(a), b.last_name || nameOf(b)));
    draw(active);
  };
  const loaded = screen.reload();
  const open = () => loaded.then(() => found[active] && go("students", found[active].script));
  screen.bind([
    { key: "Enter", label: "open", primary: true, typing: true, run: open },
    { ...UP_DOWN, label: "choose", typing: true, run: (name) => draw(active + direction(name)) },
  ]);
  await loaded;
}
