// What lies over a screen: short messages, and dialogs.

import { fill, h } from "./dom.js";
import { openScope } from "./keys.js";
import { t } from "./words.js";

const SECONDS = { note: 4, error: 12 };
const MOST_TOASTS = 3;

export function toast(message, kind = "note") {
  const toasts = document.getElementById("toasts");
  const line = h(`p.toast.${kind}`, { onclick: () => line.remove() }, message);
  const others = [...toasts.children].filter((other) => other.textContent !== line.textContent);
  fill(toasts, others.slice(1 - MOST_TOASTS), line);
  // Shown anew, it comes to lie above an open dialog.
  toasts.hidePopover();
  toasts.showPopover();
  setTimeout(() => line.remove(), 1000 * SECONDS[kind]);
}

/** A modal dialog with the keyboard to itself. `show` takes a part: `{ element, keys, focus }`. */
export function openDialog(kind = "narrow") {
  const body = h("div.dialog-body", { tabindex: -1 });
  const bar = h("footer.keybar");
  const element = h(`dialog.${kind}`, body, bar);
  const scope = openScope(bar);
  const dialog = {
    show(part) {
      fill(body, part.element).focus();
      scope.bind([
        part.keys ?? [],
        { key: "Escape", label: "close", typing: true, run: dialog.close },
      ]);
      part.focus?.();
      return dialog;
    },
    close() {
      scope.close();
      element.close();
      element.remove();
    },
  };
  element.addEventListener("close", dialog.close);
  addEventListener("hashchange", dialog.close, { once: true });
  document.body.append(element);
  element.showModal();
  return dialog;
}

/** Asks first. `label` is a key of the wording. What is `risky` is not one more Enter away. */
export function confirmThen(title, text, label, action, risky = false) {
  const dialog = openDialog();
  const run = () => (dialog.close(), action());
  dialog.show({
    element: h("div.stack", h("h2", title), text),
    keys: [{ key: risky ? t("yes_key") : "Enter", label, primary: !risky, run }],
  });
}
