// The controls for a formula's inputs. Each is given its draft, and a way to save a new one.
import { elementsOf, partOf, textOf, withPart } from "../drafts.js";
import { andMore, html, noteOf, prose } from "./elements.js";

const MOST_ROWS = 100;

const PLACEHOLDERS = { date: "YYYY-MM-DD", expression: "an expression" };

export function formOf(fields, drafts, save) {
  if (fields.length === 0) return [noteOf("Any name that the formula does not bind gets a field.")];
  const controls = partsOf(
    fields.map(({ name, shape }) => [name, shape]),
    drafts,
    save,
  );
  return fields.map(({ name, type, doc, shape }, at) => {
    const title = [html("b", {}, name), " ", html("span", { class: "type", title: type }, type)];
    const about = doc && html("small", {}, prose(doc));
    return shape.parts || shape.element
      ? html("fieldset", { class: "field" }, html("legend", {}, title), controls[at], about)
      : html("label", { class: "field" }, html("span", {}, title), controls[at], about);
  });
}

/** `path` names the control as a formula would, such as `lines[0].price`. */
function controlOf(shape, draft, save, path) {
  if (shape.element) return listOf(shape.element, elementsOf(shape, draft) ?? [], save, path);
  if (shape.parts) {
    const labelled = partsOf(shape.parts, draft, save, path).map((control, at) =>
      html("div", {}, html("small", {}, captionOf(shape.parts[at])), control),
    );
    return html("div", { class: "parts" }, labelled);
  }
  const text = textOf(draft);
  const common = { name: path, "aria-label": path, input: ({ target }) => save(target.value) };
  if (shape.members) {
    // A draft that is no member stays in sight, since the run will complain of it.
    const options = [...new Set(["", ...shape.members, text])].map((value) =>
      html("option", { value, selected: value === text }, value),
    );
    return html("select", common, options);
  }
  return html("input", {
    ...common,
    class: shape.kind,
    value: text,
    placeholder: shape.optional ? "empty" : PLACEHOLDERS[shape.kind],
    spellcheck: "false",
    autocapitalize: "off",
  });
}

const captionOf = ([name, { optional }]) => (optional ? `${name} (optional)` : name);

function partsOf(parts, draft, save, path) {
  return parts.map(([name, shape]) => {
    const savePart = (part) => save((draft = withPart(draft, name, part)));
    return controlOf(shape, partOf(draft, name), savePart, path ? `${path}.${name}` : name);
  });
}

function listOf(shape, drafts, save, path) {
  const rows = html("div", { class: "scrolls" });
  const add = button("Add", `Add to ${path}`, () => {
    change([...drafts, ""])
      .at(-1)
      .querySelector("input, select, button")
      .focus();
  });

  function change(changed) {
    save((drafts = changed));
    return draw();
  }

  function rowOf(draft, at) {
    const name = `${path}[${at}]`;
    const saveRow = (row) => save((drafts = drafts.with(at, row)));
    const remove = button("×", `Remove ${name}`, () => {
      change(drafts.toSpliced(at, 1));
      add.focus();
    });
    if (!shape.parts)
      return html("div", { class: "row" }, controlOf(shape, draft, saveRow, name), remove);
    const cells = [...partsOf(shape.parts, draft, saveRow, name), remove];
    return html(
      "tr",
      { class: "row" },
      cells.map((cell) => html("td", {}, cell)),
    );
  }

  function draw() {
    const shown = drafts.slice(0, MOST_ROWS).map(rowOf);
    const heads = shape.parts?.map(([name]) => html("th", { scope: "col" }, name));
    const body =
      heads && shown.length > 0
        ? html("table", {}, html("thead", {}, html("tr", {}, heads)), html("tbody", {}, shown))
        : html("div", { class: "elements" }, shown);
    rows.replaceChildren(body, andMore(drafts.length - MOST_ROWS) || "");
    return shown;
  }

  draw();
  return html("div", { class: "list" }, rows, add);
}

const button = (text, label, click) =>
  html("button", { type: "button", "aria-label": label, click }, text);
