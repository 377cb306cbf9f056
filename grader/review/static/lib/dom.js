// Builds elements. Strings only ever become text nodes: nothing here parses markup.

const SVG = "http://www.w3.org/2000/svg";
const MATHML = "http://www.w3.org/1998/Math/MathML";

/** `h("button.primary", { onclick }, "Save")`; the attributes may be left out. */
export function h(selector, ...content) {
  const [tag, ...classes] = selector.split(".");
  return build(document.createElement(tag), classes, content);
}

export function svg(selector, ...content) {
  const [tag, ...classes] = selector.split(".");
  return build(document.createElementNS(SVG, tag), classes, content);
}

/** Replaces an element's children. As in `h`, lists are flattened, and null and false left out. */
export function fill(element, ...children) {
  element.replaceChildren(...shown(children));
  return element;
}

/** The server's running text: strings, and mathematics as `[tag, attributes, ...children]`. */
export function rich(text) {
  return text.map((part) => {
    if (typeof part === "string") return part;
    const [tag, attributes, ...children] = part;
    return build(document.createElementNS(MATHML, tag), [], [attributes, rich(children)]);
  });
}

/** A button for the mouse that leaves the keyboard's focus where it is. */
export function tap(selector, onclick, ...content) {
  const button = h(`button${selector}`, ...content);
  const onmousedown = (event) => event.preventDefault();
  return build(button, [], [{ type: "button", tabindex: -1, onmousedown, onclick }]);
}

export function clamp(value, least, most) {
  return Math.max(least, Math.min(most, value));
}

function build(element, classes, content) {
  const attributes = content[0]?.constructor === Object ? content.shift() : {};
  for (const [name, value] of Object.entries(attributes)) {
    if (value === null || value === undefined || value === false) continue;
    if (name.startsWith("on")) element.addEventListener(name.slice(2), value);
    else if (name === "style")
      element.style.cssText = value; // the policy forbids the attribute
    else element.setAttribute(name, value === true ? "" : value);
  }
  if (classes.length) element.classList.add(...classes);
  element.append(...shown(content));
  return element;
}

function shown(children) {
  return children.flat(Infinity).filter((child) => ![null, undefined, false, ""].includes(child));
}
