// "Where does this page belong?" `done` gets the placement, as the server takes it.

import { get } from "../lib/api.js";
import { fill, h, tap } from "../lib/dom.js";
import { copyLetter, nameAndNumber, t } from "../lib/words.js";
import { figure, showPages } from "./picture.js";

export function placement(page, state, { sheet, page: number, copy = 1 } = {}) {
  return { id: page.id, decision: page.decision, state, sheet, page: number, sheet_copy: copy };
}

export function scanName(page) {
  return t("pages.scan", page);
}

export function thumbnail(page, caption, open = () => showPages([page.picture])) {
  return tap(".thumbnail", () => page.picture && open(), figure(page.picture), h("small", caption));
}

export function placeForm(page, done) {
  const numberField = (value, oninput) =>
    h("input.number", { value, oninput, inputmode: "numeric", autocomplete: "off", maxlength: 6 });
  const sheet = numberField(page.sheet, () => describe());
  const number = numberField(page.state === "extra" ? null : page.page);
  const copy = h("select", { onchange: () => describe(false) });
  const copyLabel = h("label", { hidden: true }, t("place.copy"), copy);
  const owner = h("div.owner");

  async function describe(listCopies = true) {
    const asked = sheet.value;
    if (listCopies) fill(copy); // those of the last sheet must not count for this one
    const found = /^\d+$/.test(asked) ? await get("/api/sheet", { sheet: asked }) : null;
    if (asked !== sheet.value) return;
    const scripts = found?.scripts ?? [];
    if (listCopies) {
      const option = (each) =>
        h("option", { value: each.copy, selected: each.copy === page.copy }, copyLetter(each.copy));
      const further = Math.max(0, ...scripts.map((each) => each.copy)) + 1;
      fill(copy, scripts.map(option), h("option", { value: further }, t("place.new_copy")));
      copyLabel.hidden = scripts.length < (page.state === "duplicate" ? 1 : 2);
    }
    const script = scripts.find((each) => each.copy === Number(copy.value));
    if (!script) {
      const why = found?.page_count ? "place.unseen" : "place.unprinted";
      fill(owner, found && !scripts.length && h("p.hint", t(why)));
      return;
    }
    const others = script.pages.filter((other) => other.id !== page.id);
    const pictures = others.map((other) => other.picture);
    const missing = t("place.missing", { pages: script.missing.join(", ") });
    fill(
      owner,
      h("p", h("b", nameAndNumber(script)), script.missing.length > 0 && ` · ${missing}`),
      h(
        "div.thumbnails",
        others
          .slice(0, 3)
          .map((other, n) => thumbnail(other, t("page", other), () => showPages(pictures, n))),
      ),
    );
  }

  const place = () => {
    if (!/^\d+$/.test(sheet.value)) return sheet.focus();
    if (!/^\d*$/.test(number.value)) return number.focus();
    const where = { sheet: Number(sheet.value), copy: Number(copy.value || 1) };
    // A printed page that became a loose leaf by a slip would leave its answers missing.
    if (!number.value && page.state === "unknown" && document.activeElement === sheet) {
      return number.focus();
    }
    if (!number.value) return done(placement(page, "extra", where));
    return done(placement(page, "placed", { ...where, page: Number(number.value) }));
  };
  const enlarge = () => showPages([page.picture]);
  const why = page.state === "extra" && !page.decided ? "extra" : page.state;
  describe();
  return {
    element: h(
      "div.case",
      h("div.stage.fitted", { onclick: () => page.picture && enlarge() }, figure(page.picture)),
      h(
        "div.entry",
        h("h1", t(`place.title.${why}`)),
        h("p.quiet", scanName(page)),
        h("p.hint", t(page.state === "unknown" ? `finding.${page.finding}` : `place.why.${why}`)),
        page.note && page.finding !== "no_code" && h("p.quiet", page.note),
        page.picture && [
          h(
            "div.row",
            h("label", t("place.sheet"), sheet),
            copyLabel,
            h("label", t("place.page"), number),
          ),
          h("p.quiet", t("place.help"), page.after && !page.sheet && ` ${t("place.after", page)}`),
          owner,
        ],
      ),
    ),
    focus: () => (sheet.focus(), sheet.select()),
    keys: [
      page.picture && [
        { key: "Enter", label: "place.place", primary: true, typing: true, run: place },
        { key: "Space", label: "picture.enlarge", typing: true, run: enlarge },
      ],
      { key: "b", label: "place.blank", typing: true, run: () => done(placement(page, "blank")) },
      {
        key: "x",
        label: "place.discard",
        typing: true,
        run: () => done(placement(page, "discarded")),
      },
    ],
  };
}
