// A message or a comment may hold anything that a user wrote, so it enters the page only as text.

/** As much of the DOM as is needed. Its full types would put its globals in the compiler's scope. */
export interface Element {
  className: string;
  append(...children: (Element | string)[]): void;
}

declare const document: { createElement(tag: string): Element };

export function block(name: string, children: readonly (Element | string)[]): Element {
  const element = document.createElement("div");
  element.className = `cm-arith-${name}`;
  for (const child of children) element.append(child);
  return element;
}

/** Of Markdown, only `code` is shown as such. */
export function prose(name: string, markdown: string): Element {
  const parts = markdown.split(/`([^`]+)`/);
  return block(
    name,
    parts.map((text, position) => (position % 2 === 0 ? text : code(text))),
  );
}

export function code(text: string): Element {
  const element = document.createElement("code");
  element.append(text);
  return element;
}
