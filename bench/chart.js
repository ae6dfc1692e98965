// A dot for each contender on each workload, on a logarithmic scale.
const [WIDTH, LEFT, RIGHT, TOP, ROW] = [820, 230, 30, 70, 18];
const [LEAST, MOST] = [0.5, 1000];
const TICKS = [1, 2, 5, 10, 20, 50, 100, 200, 500, 1000];

/** They differ in shape too, for readers who cannot tell the colours apart. */
const SERIES = [
  { label: "the fastest other engine", shape: "M0-6 6 5H-6Z", color: "#c2410c" },
  { label: "usual JavaScript", shape: "M-4.5-4.5h9v9h-9Z", color: "#6b7280" },
  { label: "arithc", shape: "M-5.5 0a5.5 5.5 0 1 0 11 0a5.5 5.5 0 1 0-11 0", color: "#1d4ed8" },
];

function xOf(ratio) {
  const share = Math.log(Math.min(Math.max(ratio, LEAST), MOST) / LEAST) / Math.log(MOST / LEAST);
  return (LEFT + share * (WIDTH - LEFT - RIGHT)).toFixed(1);
}

const mark = ({ shape, color }, x, y) =>
  `<path d="${shape}" fill="${color}" transform="translate(${x} ${y})"/>`;
const text = (x, y, anchor, words) =>
  `<text x="${x}" y="${y}" text-anchor="${anchor}">${words}</text>`;

/** A group's title is on a band across the grid, with the scale, so that no dot is far from it. */
function heading(title, y) {
  return [
    `<rect y="${y - ROW / 2}" width="100%" height="${ROW}" fill="#f3f4f6"/>`,
    `<g font-weight="bold">${text(LEFT - 12, y + 4, "end", title)}</g>`,
    ...TICKS.map((tick) => text(xOf(tick), y + 4, "middle", `${tick}×`)),
  ];
}

function dots(times, peers, y) {
  const fastestPeer = Math.min(...peers.map((peer) => times[peer] ?? Infinity));
  const marks = [fastestPeer, times.usual, times.arithc].flatMap((time, i) =>
    Number.isFinite(time) ? [mark(SERIES[i], xOf(time / times.tuned), y)] : [],
  );
  return [text(LEFT - 12, y + 4, "end", times.name), ...marks];
}

export function chart(groups, peers) {
  const lines = groups.flatMap(({ title, results }) => [
    (y) => heading(title, y),
    ...results.map((times) => (y) => dots(times, peers, y)),
  ]);
  const bottom = TOP + lines.length * ROW - ROW / 2;
  const grid = TICKS.map(
    (tick) =>
      `<path d="M${xOf(tick)} ${TOP - ROW / 2}V${bottom}" stroke="${tick === 1 ? "#111827" : "#e5e7eb"}"/>`,
  );
  const rows = lines.flatMap((draw, row) => draw(TOP + row * ROW));
  const legend = SERIES.toReversed().flatMap((series, i) => {
    const x = LEFT + 60 + [0, 80, 230][i];
    return [mark(series, x, 42), text(x + 12, 46, "start", series.label)];
  });
  const title = "Time over that of tuned JavaScript. Less is faster.";
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${WIDTH} ${bottom + 12}" width="${WIDTH}" font-family="system-ui, sans-serif" font-size="12" fill="#111827" role="img">`,
    `<title>${title}</title>`,
    `<rect width="100%" height="100%" rx="6" fill="#fff"/>`,
    `<g font-size="14" font-weight="bold">${text(LEFT + 54, 22, "start", title)}</g>`,
    ...grid,
    ...rows,
    ...legend,
    "</svg>\n",
  ].join("\n");
}
