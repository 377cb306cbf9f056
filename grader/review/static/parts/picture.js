// Scans on the screen. The server forbids caching them, so those that come next are held here.

import { clamp, h } from "../lib/dom.js";
import { LEFT_RIGHT, direction } from "../lib/keys.js";
import { openDialog } from "../lib/overlays.js";
import { t } from "../lib/words.js";

const MOST_HELD = 60;
const held = new Map();

export function preload({ url, rect }) {
  const key = `${url} ${rect}`;
  const earlier = held.get(key);
  const isBroken = earlier?.complete && !earlier.naturalWidth;
  const image = earlier && !isBroken ? earlier : h("img", { src: url, alt: t("picture.alt") });
  image.draggable = false;
  held.delete(key);
  held.set(key, image);
  if (held.size > MOST_HELD) held.delete(held.keys().next().value);
  return image;
}

/** A picture with a frame round its focus, and whatever else is to lie on it. */
export function figure(picture, ...overlays) {
  if (!picture) return h("p.no-picture", t("picture.none"));
  const loaded = preload(picture);
  const image = loaded.isConnected ? loaded.cloneNode() : loaded;
  const element = h("figure.scan", image, picture.focus && frame(picture, picture.focus), overlays);
  const setShape = (width, height) => element.style.setProperty("--shape", width / height);
  if (picture.rect) setShape(...picture.rect.slice(2));
  else
    image.decode().then(
      () => setShape(image.naturalWidth, image.naturalHeight),
      () => {},
    );
  return element;
}

/** An element laid over a rectangle of the sheet. */
export function frame(picture, rect, element = h("div.focus")) {
  const [left, top, width, height] = picture.rect;
  const [x, y, w, tall] = rect;
  const shares = { left: (x - left) / width, top: (y - top) / height };
  for (const [side, share] of Object.entries({
    ...shares,
    width: w / width,
    height: tall / height,
  })) {
    element.style[side] = `${100 * share}%`;
  }
  return element;
}

/** Nobody should settle an answer whose picture they cannot have seen yet. */
export function isVisible(element) {
  return [...element.querySelectorAll("img")].every((image) => image.complete);
}

/** `overlay(picture, close)` gives what is to lie on a page. */
export function showPages(pictures, start = 0, overlay = () => null) {
  const dialog = openDialog("paper");
  let [index, turns] = [start, 0];
  const leaf = (name) => {
    [index, turns] = [clamp(index + direction(name), 0, pictures.length - 1), 0];
    draw();
  };
  const turn = () => ((turns += 1), draw());
  function draw() {
    const page = figure(pictures[index], overlay(pictures[index], dialog.close));
    page.style.rotate = `${90 * turns}deg`;
    page.classList.toggle("sideways", turns % 2 === 1);
    dialog.show({
      element: page,
      keys: [
        pictures.length > 1 && { ...LEFT_RIGHT, label: "picture.leaf", run: leaf },
        { key: "r", label: "picture.turn", run: turn },
        { key: "Space", run: dialog.close },
      ],
      focus: () => page.querySelector(".focus")?.scrollIntoView({ block: "center" }),
    });
  }
  draw();
}
