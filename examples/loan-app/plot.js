const [LEFT, RIGHT, TOP, BOTTOM] = [52, 628, 12, 272];
const compact = new Intl.NumberFormat("en", { notation: "compact" });

function shape(name, attributes, text = "") {
  const node = document.createElementNS("http://www.w3.org/2000/svg", name);
  for (const [key, value] of Object.entries(attributes)) node.setAttribute(key, value);
  node.textContent = text;
  return node;
}

/** About six round numbers from 0 to `most`. */
function ticks(most, smallestStep = 0) {
  const unit = 10 ** Math.floor(Math.log10(most / 6));
  const step = Math.max(
    smallestStep,
    unit * [1, 2, 5, 10].find((times) => times * unit * 6 >= most),
  );
  return Array.from({ length: Math.floor(most / step) + 1 }, (_, i) => i * step);
}

/** Draws one curve for what is owed and one for the interest, from a row for each month. */
export function plot(svg, rows) {
  const months = rows.length - 1;
  const most = Math.max(rows[0].owed, rows.at(-1).interest);
  const x = (month) => LEFT + ((RIGHT - LEFT) * month) / months;
  const y = (amount) => BOTTOM - ((BOTTOM - TOP) * amount) / most;

  const curves = ["owed", "interest"].flatMap((series) => {
    const points = rows.map((row, month) => `${x(month)},${y(row[series])}`).join(" ");
    return [
      shape("polygon", { class: series, points: `${LEFT},${BOTTOM} ${points} ${RIGHT},${BOTTOM}` }),
      shape("polyline", { class: series, points }),
    ];
  });
  svg.replaceChildren(
    ...ticks(most).flatMap((amount) => [
      shape("line", { x1: LEFT, x2: RIGHT, y1: y(amount), y2: y(amount) }),
      shape(
        "text",
        { x: LEFT - 8, y: y(amount) + 4, "text-anchor": "end" },
        compact.format(amount),
      ),
    ]),
    ...ticks(months / 12, 1).map((year) =>
      shape("text", { x: x(year * 12), y: BOTTOM + 20, "text-anchor": "middle" }, year),
    ),
    ...curves,
  );
}
