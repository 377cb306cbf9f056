// "Who wrote this sheet?" `decide` gets a route and its body.

import { get } from "../lib/api.js";
import { clamp, fill, h, tap } from "../lib/dom.js";
import { direction } from "../lib/keys.js";
import { confirmThen, toast } from "../lib/overlays.js";
import { matches, t } from "../lib/words.js";
import { figure, showPages } from "./picture.js";
import { placement } from "./place-form.js";

const MOST_OFFERED = 6;

const bare = (id) => id.replace(/^0+/, "");

export async function nameForm(script, decide) {
  const [sheet, { students }] = await Promise.all([
    get("/api/identity", { script }),
    get("/api/roster"),
  ]);
  const listed = (id) => students.find((student) => bare(student.id) === bare(id));
  const asWritten = (id) => listed(id) ?? { id, name: "", unlisted: students.length > 0 };
  const field = h("input", { autocomplete: "off", maxlength: 100, oninput: () => offer() });
  const list = h("ol.options");
  let [offered, chosen] = [[], -1];

  function offer() {
    const query = field.value.trim();
    const found = students.filter((student) => matches(student, query)).slice(0, MOST_OFFERED);
    const isNumber = /^\S*\d\S*$/.test(query);
    offered = query ? found : sheet.candidates.slice(0, MOST_OFFERED).map(asWritten);
    if (query && !listed(query) && (isNumber || !students.length)) offered.push(asWritten(query));
    // The program's own guess is never one Enter away: a person must pick it.
    draw(query ? 0 : -1);
  }

  function draw(index) {
    chosen = index;
    const row = (student, position) => {
      const taken = student.sheet && student.sheet !== sheet.sheet && t("name.has_sheet", student);
      const remark = student.unlisted ? t("name.unlisted") : taken;
      const content = [
        h("span", h("code", student.id), " ", student.name),
        h("small", remark || ""),
      ];
      return h(
        "li",
        tap(position === chosen ? ".chosen" : "", () => name(student.id), content),
      );
    };
    fill(list, offered.map(row));
  }

  async function name(student) {
    try {
      await decide("/api/name", { script, decision: sheet.decision, student });
    } catch (error) {
      if (error.reply?.refused !== "has_sheet") throw error;
      const pages = sheet.pages.map((page) => placement(page, "extra", error.reply));
      const ways = h(
        "ul",
        ["attach", "other", "spare"].map((way) => h("li", t(`name.way.${way}`, error.reply))),
      );
      confirmThen(error.message, ways, "name.attach", () => decide("/api/place", { pages }), true);
    }
  }

  const accept = () => (offered[chosen] ? name(offered[chosen].id) : toast(t("name.pick_first")));
  const move = (key) => draw(clamp(chosen + direction(key), 0, offered.length - 1));
  const isEmpty = () => !field.value;
  const drop = () =>
    confirmThen(t("name.drop_title", sheet), h("p", t("name.drop_effect")), "name.drop", () =>
      name(null),
    );
  const pictures = sheet.pages.map((page) => page.picture).filter(Boolean);
  offer();
  return {
    element: h(
      "div.naming",
      h("h1", t("name.title", sheet)),
      h("p.hint", t(`named_by.${sheet.named_by}`)),
      h("div.stage.fitted", figure(sheet.picture)),
      h("div.text-entry", h("label", t("name.prompt"), field), list),
    ),
    focus: () => field.focus(),
    keys: [
      { key: "Enter", label: "name.accept", primary: true, typing: true, run: accept },
      { key: ["ArrowDown", "ArrowUp"], shown: "↑ ↓", label: "choose", typing: true, run: move },
      { key: "Delete", label: "name.drop", typing: isEmpty, run: drop },
      pictures.length > 0 && {
        key: "Space",
        label: "name.pages",
        typing: isEmpty,
        run: () => showPages(pictures),
      },
    ],
  };
}
