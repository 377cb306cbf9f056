// Different papers carry one sheet's code: each goes to a student, or is discarded.

import { get } from "../lib/api.js";
import { clamp, fill, h, tap } from "../lib/dom.js";
import { LEFT_RIGHT, direction } from "../lib/keys.js";
import { copyLetter, nameAndNumber, t } from "../lib/words.js";
import { figure, showPages } from "./picture.js";
import { placement, scanName, thumbnail } from "./place-form.js";

const DISCARD = 0;

export async function conflictForm({ sheet, pages: inScanOrder }, done) {
  const { scripts } = await get("/api/sheet", { sheet });
  // What came in one file with the pages that A has already is most likely A's.
  const files = new Set(scripts[0]?.pages.map((page) => page.file));
  const pages = inScanOrder.toSorted(
    (a, b) => a.page - b.page || files.has(b.file) - files.has(a.file),
  );
  const rivals = (page) => pages.filter((other) => other.page === page.page);
  const count = Math.max(2, ...scripts.map((s) => s.copy), ...pages.map((p) => rivals(p).length));
  const copies = Array.from({ length: Math.min(count, 20) }, (_, index) => index + 1);
  // A student's pages go through the scanner together, so the first of each are offered as one's.
  const chosen = new Map(pages.map((page) => [page, rivals(page).indexOf(page) + 1]));
  const cards = new Map(pages.map((page) => [page, h("div.paper")]));
  const pictures = new Map(pages.map((page) => [page, figure(page.picture)]));
  let active = 0;

  function give(index, copy) {
    const page = pages[index];
    const rival = rivals(page).find((other) => other !== page && chosen.get(other) === copy);
    if (rival && copy !== DISCARD) chosen.set(rival, chosen.get(page));
    chosen.set(page, copy);
    draw(index);
  }

  function draw(index) {
    active = clamp(index, 0, pages.length - 1);
    pages.forEach((page, position) => {
      const choice = (copy) => {
        const pressed = { "aria-pressed": String(chosen.get(page) === copy) };
        const text = copy === DISCARD ? t("place.discard") : copyLetter(copy);
        return tap("", () => give(position, copy), pressed, text);
      };
      const card = cards.get(page);
      card.classList.toggle("active", position === active);
      fill(
        card,
        h("p", h("b", t("page", page)), h("small", scanName(page))),
        h("div.segments", [...copies, DISCARD].map(choice)),
        tap(".thumbnail", () => enlarge(position), pictures.get(page)),
      );
    });
    cards.get(pages[active]).scrollIntoView({ block: "nearest" });
  }

  const enlarge = (index) =>
    showPages(
      pages.map((page) => page.picture),
      index,
    );
  const letters = copies.map((copy) => copyLetter(copy).toLowerCase());
  const save = () =>
    done(
      pages.map((page) =>
        chosen.get(page) === DISCARD
          ? placement(page, "discarded")
          : placement(page, "placed", { sheet, page: page.page, copy: chosen.get(page) }),
      ),
    );
  const settled = (script) =>
    h(
      "div.owner",
      h(
        "p",
        h("b", `${copyLetter(script.copy)}: ${nameAndNumber(script)}`),
        ` · ${t("conflict.has")}`,
      ),
      h(
        "div.thumbnails",
        script.pages.map((page) => thumbnail(page, t("page", page))),
      ),
    );
  return {
    element: h(
      "div.conflict",
      h("h1", t("conflict.title", { sheet })),
      h("p.hint", t("conflict.why")),
      h("div.papers", [...cards.values()]),
      scripts.filter((script) => script.pages.length).map(settled),
    ),
    focus: () => draw(0),
    keys: [
      { key: "Enter", label: "conflict.save", primary: true, run: save },
      { ...LEFT_RIGHT, label: "conflict.paper", run: (name) => draw(active + direction(name)) },
      {
        key: letters,
        shown: letters.join(" ").toUpperCase(),
        label: "conflict.give",
        run: (letter) => give(active, letters.indexOf(letter) + 1),
      },
      { key: "x", label: "place.discard", run: () => give(active, DISCARD) },
      { key: "Space", label: "picture.enlarge", run: () => enlarge(active) },
    ],
  };
}
