// Everything that a formula or a link supplies enters the page through here, as a text node.

export const html = (tag, attributes, ...children) =>
  filled(document.createElement(tag), attributes, children);

export const svg = (tag, attributes, ...children) =>
  filled(document.createElementNS("http://www.w3.org/2000/svg", tag), attributes, children);

/** A function is a listener. An attribute or a child that is `false` or absent is left out. */
function filled(element, attributes, children) {
  for (const [name, value] of Object.entries(attributes)) {
    if (typeof value === "function") element.addEventListener(name, value);
    else if (isThere(value)) element.setAttribute(name, value);
  }
  for (const child of children.flat(Infinity)) if (isThere(child)) element.append(child);
  return element;
}

const isThere = (value) => value !== undefined && value !== false;

/** Of Markdown, only `code` is shown as such. */
export const prose = (markdown) =>
  markdown.split(/`([^`]+)`/).map((text, at) => (at % 2 === 0 ? text : html("code", {}, text)));

export const noteOf = (...children) => html("p", { class: "note" }, children);

export const andMore = (count) => count > 0 && noteOf(`and ${count.toLocaleString("en")} more`);
