// Pages and people: a list of what is unsettled, and beside it the way to settle each.

import { get } from "../lib/api.js";
import { clamp, fill, h, tap } from "../lib/dom.js";
import { LEFT_RIGHT, direction } from "../lib/keys.js";
import { confirmThen, openDialog, toast } from "../lib/overlays.js";
import { go, nextScreen, refreshStatus } from "../lib/session.js";
import { nameAndNumber, nameOf, number, t } from "../lib/words.js";
import { conflictForm } from "../parts/conflict-form.js";
import { addFilesKey } from "../parts/files.js";
import { nameForm } from "../parts/name-form.js";
import { placeForm, scanName, thumbnail } from "../parts/place-form.js";

export async function show(screen) {
  const list = h("nav.side-list");
  const detail = h("div.detail");
  let [cases, active, drawing] = [[], 0, 0];
  fill(screen.root, list, detail).classList.add("split");

  async function place(pages) {
    const { unread } = await screen.settle("/api/place", { pages });
    if (unread) toast(t("pages.unread", { count: unread }));
  }

  function casesOf(ends) {
    const toPlace = (group) => (page) => ({
      group,
      title: scanName(page),
      form: () => placeForm(page, (placed) => place([placed])),
    });
    const open = [
      ...ends.unknown.map(toPlace("unknown")),
      ...ends.conflicts.map((conflict) => ({
        group: "conflict",
        title: t("sheet", conflict),
        form: () => conflictForm(conflict, place),
      })),
      ...ends.extra.map(toPlace("extra")),
      ...ends.missing.map((missing) => ({
        group: "missing",
        title: t("pages.sheet_page", missing),
        form: () => missingForm(screen, missing),
      })),
      ...ends.unnamed.map((sheet) => ({
        group: "unnamed",
        title: nameOf(sheet),
        form: () => nameForm(sheet.script, (path, body) => screen.settle(path, body)),
      })),
    ];
    const aside = Object.entries(ends.aside).map(([state, count]) => ({
      group: "aside",
      title: `${t(`state.${state}`)} (${number(count)})`,
      form: () => asideGallery(state, place),
    }));
    const allDone = { group: "open", title: t("pages.none"), form: doneForm };
    return { cases: [...(open.length ? open : [allDone]), ...aside], open: open.length };
  }

  async function select(index) {
    active = clamp(index, 0, cases.length - 1);
    const mine = (drawing += 1);
    const row = (each, position) => [
      each.group !== cases[position - 1]?.group && h("h2", t(`pages.group.${each.group}`)),
      tap(position === active ? ".chosen" : "", () => select(position), each.title),
    ];
    fill(list, cases.map(row)).querySelector(".chosen").scrollIntoView({ block: "nearest" });
    screen.bind([]); // the keys of the last case must not act on this one
    const form = await cases[active].form();
    if (mine !== drawing) return;
    const step = (name) => select(active + direction(name));
    const onwards = { key: ["Shift+ArrowDown", "Shift+ArrowUp"], shown: "Shift+↑ ↓", typing: true };
    const arrows = { key: ["ArrowDown", "ArrowUp"], typing: true, run: step };
    const keys = [{ ...onwards, label: "pages.case", run: step }, arrows];
    fill(detail, form.element);
    screen.bind(
      [
        form.keys,
        cases.length > 1 && keys,
        { ...addFilesKey(screen), label: form.wantsFiles && "files.add" },
      ],
      { undo: true },
    );
    form.focus?.();
  }

  screen.reload = async () => {
    const wasAside = cases[active]?.group === "aside";
    const found = casesOf(await get("/api/pages"));
    cases = found.cases;
    await select(wasAside || active < found.open ? active : 0);
  };
  await screen.reload();
}

function doneForm() {
  const run = async () => (await refreshStatus(), go(nextScreen()));
  return {
    element: h("div.empty", h("p.sign", "✓"), h("h1", t("pages.done")), h("p", t("pages.drop"))),
    wantsFiles: true,
    keys: [{ key: "Enter", label: "onwards", primary: true, run }],
  };
}

function missingForm(screen, missing) {
  const { script, page } = missing;
  const giveUp = () =>
    confirmThen(t("missing.sure", missing), h("p", t("missing.effect")), "missing.absent", () =>
      screen.settle("/api/not-handed-in", { script, page }),
    );
  return {
    element: h(
      "div.stack",
      h("h1", t("missing.title", missing)),
      missing.id && h("p", nameAndNumber(missing)),
      h("p.hint", t("missing.why")),
      tap(".drop-zone", addFilesKey(screen).run, t("missing.drop")),
    ),
    wantsFiles: true,
    keys: [
      { key: "n", label: "missing.absent", run: giveUp },
      { key: "s", label: "missing.student", run: () => go("students", script) },
    ],
  };
}

/** Pages that count for nothing, for anyone who doubts that. */
async function asideGallery(state, place) {
  const gallery = h("div.thumbnails.large");
  const range = h("p.quiet");
  let [start, size, active, found] = [0, 0, 0, null];

  async function load(from) {
    found = await get("/api/pages/aside", { state, start: from });
    [start, size] = [from, Math.max(size, found.pages.length)];
    range.textContent = t("aside.range", {
      first: from + 1,
      last: from + found.pages.length,
      ...found,
    });
    fill(
      gallery,
      found.pages.map((page) => thumbnail(page, scanName(page), () => open(page))),
    );
  }

  async function move(wanted) {
    const position = clamp(wanted, 0, found.total - 1);
    const from = position - (position % size);
    if (from !== start) await load(from);
    active = position - start;
    [...gallery.children].forEach((each, index) =>
      each.classList.toggle("active", index === active),
    );
    gallery.children[active]?.scrollIntoView({ block: "nearest" });
  }

  function open(page) {
    const dialog = openDialog("wide");
    dialog.show(placeForm(page, (placed) => place([placed]).then(dialog.close)));
  }

  await load(0);
  const leaf = { key: ["PageDown", "PageUp"], shown: "Pages", label: "picture.leaf" };
  return {
    element: h(
      "div.stack",
      h("h1", t(`state.${state}`)),
      h("p.hint", t(`aside.${state}`)),
      range,
      gallery,
    ),
    focus: () => move(0),
    keys: [
      { key: "Enter", label: "open", primary: true, run: () => open(found.pages[active]) },
      { ...LEFT_RIGHT, label: "choose", run: (name) => move(start + active + direction(name)) },
      found.total > size && { ...leaf, run: (name) => move(start + size * direction(name)) },
    ],
  };
}
