// Works through a queue. The next answer is on the screen before the last one has been saved.

import { Refusal, TAB, post } from "../lib/api.js";
import { fill, h, rich } from "../lib/dom.js";
import { toast } from "../lib/overlays.js";
import { go, nextScreen, refreshStatus, session } from "../lib/session.js";
import { number, t } from "../lib/words.js";
import { preload } from "./picture.js";

const IN_HAND = 3;

export class Queue {
  #screen;
  #name;
  #hand = []; // the lots that the server has leased to this tab; the first is on the screen
  #shown = null;
  #sending = new Set();
  #later = new Set();
  #step = "";
  #reply = null;
  #settled = 0;
  #head = h("div.queue-head");
  #body = h("div.queue-body");

  /** `formFor(lot)` gives the part that settles a lot. With `inOrder`, none can be put off. */
  constructor(screen, name, formFor, { inOrder = false, progress = null } = {}) {
    [this.#screen, this.#name] = [screen, name];
    Object.assign(this, { formFor, inOrder, progress });
    fill(screen.root, this.#head, this.#body).classList.add("queue");
    const leave = () => post("/api/leave", { tab: TAB }, { keepalive: true }).catch(() => {});
    const untilLeft = { signal: screen.signal };
    screen.signal.addEventListener("abort", () => screen.inTurn(leave));
    addEventListener("pagehide", leave, untilLeft);
    // Others may hand back what they hold, and new scans may come in.
    const lookAgain = () => this.#reply && !this.#shown && screen.inTurn(() => this.#refill());
    session.addEventListener("change", () => session.trouble || lookAgain(), untilLeft);
    screen.reload = (undone) => {
      if (undone) this.#settled -= undone.size;
      return this.restart(undone?.id ?? this.#shown?.id);
    };
  }

  /** Asks the server afresh, with the lot `first` in front if it is still open. */
  restart(first) {
    [this.#hand, this.#shown] = [[], null];
    return this.#refill(first ? [first] : []);
  }

  /** Moves on at once and saves meanwhile. A refused lot comes round again if it is still open. */
  settle(lot, path, body) {
    if (lot !== this.#shown) return null;
    const size = 1 + (lot.equal?.length ?? 0);
    this.#sending.add(lot.id);
    this.#settled += size;
    this.#advance();
    return this.#screen.inTurn(async () => {
      try {
        return await this.#screen.decide(path, body, { id: lot.id, size });
      } catch (error) {
        if (!(error instanceof Refusal)) throw error;
        this.#settled -= size;
        toast(error.message, "error");
        return null;
      } finally {
        this.#sending.delete(lot.id);
        await this.#refill();
      }
    });
  }

  #putOff() {
    this.#later.delete(this.#shown.id);
    this.#later.add(this.#shown.id);
    this.#advance();
    this.#screen.inTurn(() => this.#refill());
  }

  #advance() {
    this.#hand.shift();
    this.#draw();
  }

  async #refill(first = []) {
    if (this.#screen.signal.aborted) return;
    const keep = [...first, ...this.#hand.map((lot) => lot.id)].slice(0, IN_HAND);
    const wish = { tab: TAB, keep, later: [...this.#later], step: this.#step };
    const shownBefore = this.#shown;
    const reply = (this.#reply = await post(`/api/${this.#name}/next`, wish));
    const putOffMeanwhile = (lot) => shownBefore !== this.#shown && this.#later.has(lot.id);
    const isFresh = (lot) =>
      !this.#sending.has(lot.id) && lot.id !== this.#shown?.id && !putOffMeanwhile(lot);
    // What is on the screen never changes under a person's fingers.
    this.#hand = [this.#shown, ...reply.lots.filter(isFresh)].filter(Boolean);
    for (const lot of this.#hand) {
      for (const { picture } of [lot, ...(lot.equal ?? [])]) if (picture) preload(picture);
    }
    if (this.#shown) this.#drawHead();
    else if (this.#hand.length) this.#draw();
    else if (!this.#sending.size) this.#drawEnd();
  }

  #draw() {
    const lot = (this.#shown = this.#hand[0] ?? null);
    if (!lot) {
      fill(this.#body);
      this.#screen.bind([], { undo: true });
      return;
    }
    this.#step = lot.step;
    this.#drawHead();
    const form = this.formFor(lot);
    const later = { key: "Shift+Enter", label: "queue.later", typing: true };
    fill(this.#body, form.element);
    this.#screen.bind([form.keys, !this.inOrder && { ...later, run: () => this.#putOff() }], {
      undo: true,
    });
    form.focus?.();
  }

  #drawHead() {
    const { left, steps } = this.#reply;
    const [done, total] = this.progress?.(this.#reply) ?? [this.#settled, this.#settled + left];
    const choose = ({ target }) => {
      this.#step = target.value;
      this.#screen.inTurn(() => this.restart());
    };
    const option = ({ step, title, left }) => {
      const text = h("span", rich(title)).textContent;
      return h("option", { value: step, selected: step === this.#step }, `${text} (${left})`);
    };
    fill(
      this.#head,
      h("b", t(`screen.${this.#name}`)),
      h("progress", { value: done, max: total || 1 }),
      h("span.left", t("queue.left", { count: number(total - done) })),
      steps.length > 1 &&
        h("select", { onchange: choose, "aria-label": t("queue.step") }, steps.map(option)),
    );
  }

  #drawEnd() {
    const holders = Object.keys(this.#reply.held);
    const names = holders.join(", ");
    const onwards = async () => {
      await refreshStatus();
      go(nextScreen() === this.#name ? "home" : nextScreen());
    };
    this.#drawHead();
    fill(
      this.#body,
      h(
        "div.empty",
        h("p.sign", holders.length ? "…" : "✓"),
        h("h1", t(holders.length ? "queue.held" : `queue.done.${this.#name}`, { names })),
        holders.length > 0 && h("p", t("queue.held_why")),
      ),
    );
    this.#screen.bind([{ key: "Enter", label: "onwards", primary: true, run: onwards }], {
      undo: true,
    });
  }
}
