// Draws what the worker answers.
import { colouredScript } from "./colours.js";
import { andMore, html, noteOf } from "./elements.js";
import { plotOf } from "./plot.js";

export function outputOf({ view, missing, remaining, types, code, trace, note, problem }) {
  return html(
    "div",
    {},
    problem && problemOf(problem),
    note && noteOf(note),
    view && html("div", { class: "result" }, valueOf(view)),
    missing && remainderOf(missing, remaining),
    types && typesOf(types),
    code && html("pre", {}, colouredScript(code)),
    trace === "" && !problem && noteOf("No name was bound or called."),
    trace && html("pre", { class: "trace" }, trace),
  );
}

/** Sentences wrap, but the lines of a frame must not, or its marks would point elsewhere. */
function problemOf(text) {
  const lineOf = (line) => html("span", { class: /^[ \d]*│/.test(line) && "frame" }, `${line}\n`);
  return html("pre", { class: "problem" }, text.split("\n").map(lineOf));
}

function valueOf(view) {
  switch (view.kind) {
    case "record":
      return [
        pairsOf(view.fields.map(([name, part]) => [name, valueOf(part)])),
        andMore(view.more),
      ];
    case "list":
      return [plotsOf(view), listOf(view.items), andMore(view.more)];
    case "table":
      return [plotsOf(view), tableOf(view), andMore(view.more)];
    default:
      return html("span", { class: `atom ${view.kind}` }, view.text);
  }
}

const pairsOf = (pairs) =>
  html(
    "dl",
    {},
    pairs.map(([name, value]) => html("div", {}, html("dt", {}, name), html("dd", {}, value))),
  );

const plotsOf = ({ plots }) =>
  plots.length > 0 && html("div", { class: "plots" }, plots.map(plotOf));

function listOf(items) {
  const inline = items.every(({ kind }) => kind === "number" || kind === "other");
  const drawn = items.map((item) => html("li", {}, valueOf(item)));
  if (inline) return html("ol", { class: "inline" }, drawn);
  if (items.some(({ kind }) => kind !== "text")) return html("ol", { class: "mixed" }, drawn);
  // Texts of one length are taken for a picture, which shrinks to fit.
  const width = items[0].text.length;
  const isPicture = width > 0 && items.every(({ text }) => text.length === width);
  return html("ol", { class: "lines", style: isPicture && `--columns: ${width}` }, drawn);
}

function tableOf({ columns, rows }) {
  const heads = columns.map((name, at) =>
    html("th", { scope: "col", class: rows[0][at].kind }, name),
  );
  // Numbers are padded on the right, so that their points line up.
  const widths = columns.map((_, at) => Math.max(...rows.map((row) => fractionOf(row[at]))));
  const cellOf = (cell, at) =>
    html(
      "td",
      { class: cell.kind, style: `--pad: ${widths[at] - fractionOf(cell)}ch` },
      valueOf(cell),
    );
  const rowOf = (cells) => html("tr", {}, cells.map(cellOf));
  return html(
    "div",
    { class: "scrolls" },
    html("table", {}, html("thead", {}, html("tr", {}, heads)), html("tbody", {}, rows.map(rowOf))),
  );
}

/** How many characters there are from the point on. */
const fractionOf = ({ kind, text }) => (kind === "number" ? text.replace(/^[^.]*/, "").length : 0);

function remainderOf(missing, remaining) {
  const names = missing.map((name, at) => [at > 0 && ", ", html("code", {}, name)]);
  return [
    noteOf("Without ", names, ", this remains to be computed:"),
    html("pre", { class: "remaining" }, remaining),
  ];
}

function typesOf({ inputs, bindings, type }) {
  const written = (type) => html("code", { class: "tok-type" }, type);
  const section = (title, types) =>
    Object.keys(types).length > 0 && [
      html("h3", {}, title),
      pairsOf(Object.entries(types).map(([name, type]) => [name, written(type)])),
    ];
  return [
    section("Inputs", inputs),
    section("Bindings", bindings),
    html("h3", {}, "Result"),
    written(type),
    html("h3", {}, "TypeScript"),
  ];
}
