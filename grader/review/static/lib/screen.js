// What a screen is given: a place, the keyboard, and a way to decide and to undo.

import { post } from "./api.js";
import { fill, h } from "./dom.js";
import { openScope } from "./keys.js";
import { toast } from "./overlays.js";
import { go, refreshStatus, session } from "./session.js";
import { t } from "./words.js";

export class Screen {
  #scope = openScope(document.getElementById("keys"));
  #leaving = new AbortController();
  #done = []; // what was decided here, oldest first
  #line = Promise.resolve();

  /** Draws the screen anew after an undo or a dropped file. Gets what `decide` was to remember. */
  reload = async () => {};
  /** Whether leaving would lose something. */
  hasUnsaved = () => false;

  constructor(name) {
    this.root = h(`div.screen.${name}`);
    fill(document.getElementById("screen"), this.root);
    this.bind([]);
  }

  get signal() {
    return this.#leaving.signal;
  }

  bind(bindings, { undo = false } = {}) {
    if (this.signal.aborted) return; // the bar is another screen's by now
    const isUntouched = ({ target }) => target.value === target.defaultValue;
    this.#scope.bind([
      bindings,
      undo && { key: "Ctrl+z", label: "undo", typing: isUntouched, run: () => this.undo() },
      { key: "/", run: () => go("students") },
      { key: "Escape", typing: true, run: () => go(session.inspection ? "students" : "home") },
    ]);
  }

  /** Runs `work` after all that was asked for before it, so decisions keep their order. */
  inTurn(work) {
    const turn = this.#line.then(work);
    this.#line = turn.catch(() => {});
    return turn;
  }

  async decide(path, body, memo) {
    const reply = await post(path, body);
    if (reply.decisions.length) this.#done.push({ decisions: reply.decisions, memo });
    refreshStatus();
    return reply;
  }

  /** Decides and draws anew; also when it was refused for being out of date. */
  async settle(path, body) {
    try {
      const reply = await this.inTurn(() => this.decide(path, body));
      await this.reload();
      return reply;
    } catch (error) {
      if (/^(stale|gone|results_changed)/.test(error.reply?.refused)) await this.reload();
      throw error;
    }
  }

  undo() {
    return this.inTurn(async () => {
      const last = this.#done.pop();
      if (!last) return toast(t("undo.nothing"));
      await post("/api/undo", { decisions: last.decisions });
      toast(t("undo.done"));
      refreshStatus();
      await this.reload(last.memo);
    });
  }

  close() {
    this.#leaving.abort();
    this.#scope.close();
  }
}
