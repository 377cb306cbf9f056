// The keyboard. The bar of keys is drawn from the bindings, so it shows what really works.
//
// A binding has `key` (a name or several) and `run(name)`, and may have a `label`, `shown` (the
// key cap, if not the name), `primary`, `repeats`, and `typing`: whether it also works in a text
// field, as a truth value or a function.

import { fill, h, tap } from "./dom.js";
import { t, tIfAny } from "./words.js";

export const DIGITS = [..."123456789"];
export const UP_DOWN = { key: ["ArrowDown", "ArrowUp"], shown: "↑ ↓", repeats: true };
export const LEFT_RIGHT = { key: ["ArrowRight", "ArrowLeft"], shown: "← →", repeats: true };

const IS_MAC = /Mac/.test(navigator.platform);
const scopes = [];

/** Takes the keyboard until `close`. Its bindings are shown in `bar`. */
export function openScope(bar) {
  const scope = {
    bindings: [],
    bind(bindings) {
      scope.bindings = bindings.flat(Infinity).filter(Boolean);
      fill(bar, scope.bindings.filter((binding) => binding.label).map(button));
    },
    close: () => scopes.includes(scope) && scopes.splice(scopes.indexOf(scope), 1),
  };
  scopes.push(scope);
  return scope;
}

/** 1 for down and right, -1 for up and left. */
export function direction(name) {
  return /Up|Left/.test(name) ? -1 : 1;
}

export function cap(name) {
  const parts = name.split(/\+(?=.)/).map((part) => {
    if (part === "Ctrl" && IS_MAC) return "⌘";
    return tIfAny(`key.${part}`) ?? (part.length === 1 ? part.toUpperCase() : part);
  });
  return h("kbd", parts.join(" "));
}

export function digitRange(count) {
  return count > 1 ? `1–${Math.min(count, DIGITS.length)}` : "1";
}

function button(binding) {
  const [first] = [binding.key].flat();
  const content = [cap(binding.shown ?? first), t(binding.label)];
  return tap(binding.primary ? ".primary" : "", () => binding.run(first), content);
}

function namesOf(event) {
  const key = event.key === " " ? "Space" : event.key;
  const name = key.length === 1 ? key.toLowerCase() : key;
  if (event.ctrlKey || event.metaKey) return event.shiftKey ? [] : [`Ctrl+${name}`];
  if (!event.shiftKey) return [name];
  return key.length === 1 ? [name, event.code.replace("Digit", "Shift+")] : [`Shift+${name}`];
}

function isFree(binding, event) {
  const { target, key } = event;
  if (target.matches("button, a, summary, [type=checkbox]") && [" ", "Enter"].includes(key)) {
    return false;
  }
  if (target.matches("select") && key !== "Escape" && key !== "Enter")
    return Boolean(event.ctrlKey);
  if (!target.matches("input:not([type=checkbox]), textarea")) return true;
  return typeof binding.typing === "function" ? binding.typing(event) : binding.typing;
}

addEventListener("keydown", (event) => {
  if (event.altKey || event.isComposing || !event.key) return;
  for (const binding of scopes.at(-1)?.bindings ?? []) {
    const name = namesOf(event).find((each) => [binding.key].flat().includes(each));
    if (name && isFree(binding, event)) {
      event.preventDefault();
      // A key that is held down must not settle answer after answer.
      if (!event.repeat || binding.repeats) binding.run(name);
      return;
    }
  }
});
