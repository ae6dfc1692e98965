import { html, svg } from "./elements.js";

const brief = new Intl.NumberFormat("en", { maximumSignificantDigits: 5 });

/** The drawing stretches to fit, so the labels are outside it. */
export function plotOf({ name, across, points }) {
  const ys = points.map(([, y]) => y);
  const [left, right] = [points[0][0], points.at(-1)[0]];
  const [low, high] = [Math.min(...ys), Math.max(...ys)];
  const line = points
    .map(([x, y]) => `${percent(x, left, right)},${100 - percent(y, low, high)}`)
    .join(" ");
  const summary = `${name || "The series"} by ${across}, between ${label(low)} and ${label(high)}`;
  return html(
    "figure",
    { class: "plot" },
    name !== "" && html("figcaption", {}, name),
    axis("up", label(high), label(low)),
    svg(
      "svg",
      { viewBox: "0 0 100 100", preserveAspectRatio: "none", role: "img", "aria-label": summary },
      svg("path", { d: "M0,0H100M0,50H100" }),
      svg("polyline", { points: line }),
    ),
    axis("across", label(left), across, label(right)),
  );
}

const axis = (direction, ...labels) =>
  html(
    "div",
    { class: direction },
    labels.map((text) => html("span", {}, text)),
  );

/** Halved, since the distance between two finite numbers may not be finite. */
function percent(value, from, to) {
  const whole = to / 2 - from / 2;
  return whole === 0 ? 50 : 100 * ((value / 2 - from / 2) / whole);
}

function label(number) {
  const size = Math.abs(number);
  return size >= 1e9 || (size > 0 && size < 1e-4) ? number.toExponential(2) : brief.format(number);
}
