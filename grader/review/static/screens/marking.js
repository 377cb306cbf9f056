// Answers that a person marks. Equal ones come together.

import { post } from "../lib/api.js";
import { h, rich, tap } from "../lib/dom.js";
import { cap } from "../lib/keys.js";
import { openDialog, toast } from "../lib/overlays.js";
import { go, refreshStatus, session } from "../lib/session.js";
import { t } from "../lib/words.js";
import { markingForm } from "../parts/marking-form.js";
import { Queue } from "../parts/queue.js";
import { readingForm } from "../parts/reading-form.js";

export function show(screen) {
  const queue = new Queue(screen, "marking", (lot) => {
    const { examiner } = session.status;
    const tune = () => go("tuning", lot.step);
    const link = examiner && lot.items && tap(".plain", tune, cap("p"), t("marking.tune"));
    const form = markingForm(lot, (path, body) => queue.settle(lot, path, body), link);
    const canBeRead = lot.kind !== "drawing" && !lot.equal.length;
    const toKey = () => addToKey(lot, form.tickedItems?.() ?? []);
    const keys = [
      form.keys,
      canBeRead && { key: "t", label: "marking.transcribe", run: () => transcribe(lot) },
      examiner && lot.has_key && { key: "k", label: "marking.to_key", run: toKey },
      examiner && { key: "p", run: tune },
    ];
    return { ...form, keys };
  });

  function transcribe(lot) {
    const dialog = openDialog("wide");
    const done = (text) => {
      dialog.close();
      queue.settle(lot, "/api/transcribe", { answer: lot.seen, text });
    };
    dialog.show(readingForm(lot, done));
  }

  function addToKey(lot, ticked) {
    const words = h("input", { value: lot.items ? (lot.phrases[0] ?? lot.text) : lot.text });
    const open = lot.items?.filter((item) => !item.met) ?? [];
    const likely = open.find((item) => ticked.includes(item.id));
    const option = (item) => {
      const text = h("span", rich(item.text)).textContent;
      return h(
        "option",
        { value: item.id, selected: item === likely },
        t("answer_key.same_as", { text }),
      );
    };
    const meaning = h(
      "select",
      h("option", { value: "" }, t("answer_key.new")),
      lot.items?.map(option),
    );
    const dialog = openDialog();
    const save = async () => {
      if (!words.value.trim()) return words.focus();
      const item = meaning.value;
      const change = {
        kind: item ? "synonym" : "accept",
        step: lot.step,
        item,
        value: words.value,
      };
      await screen.inTurn(async () => {
        try {
          await post("/api/tuning/save", { version: lot.rubric, changes: [change] });
          toast(t("answer_key.added", { text: words.value }));
        } catch (error) {
          if (error.reply?.refused !== "rubric_changed") throw error;
          toast(error.message, "error");
        }
        dialog.close();
        refreshStatus();
        await queue.restart(lot.id);
      });
    };
    dialog.show({
      element: h(
        "div.stack",
        h("h2", t("answer_key.title")),
        h("p.hint", t("answer_key.effect")),
        h("label", t("answer_key.words"), words),
        lot.items && h("label", t("answer_key.meaning"), meaning),
      ),
      keys: [{ key: "Enter", label: "save", primary: true, typing: true, run: save }],
      focus: () => (words.focus(), words.select()),
    });
  }

  return queue.restart();
}
