// Draws cost against list length, on logarithmic axes.

/** @typedef {[length: number, instantiations: number]} Point */

const [WIDTH, HEIGHT, LEFT, RIGHT, TOP, BOTTOM] = [760, 420, 90, 650, 50, 360];
const COLOURS = ['#0b62c4', '#c4510b', '#6b6b6b'];

/** @type {(from: number, to: number, start: number, end: number) => (value: number) => number} */
const logScale = (from, to, start, end) => (value) =>
  Math.round(start + ((end - start) * Math.log(value / from)) / Math.log(to / from));

/** @type {(x: number, y: number, text: string | number, attributes: string) => string} */
const label = (x, y, text, attributes) =>
  `<text x="${x}" y="${y}" ${attributes}>${text.toLocaleString('en-US')}</text>`;

/**
 * @param {Record<string, Point[]>} lines By library. A line ends where the library fails.
 * @param {number} longest
 * @returns {string} SVG.
 */
export function drawChart(lines, longest) {
  const x = logScale(10, longest, LEFT, RIGHT);
  const y = logScale(100, 2e6, BOTTOM, TOP);
  const grid = [
    ...[10, 50, 100, 500, 1000, 5000].flatMap((length) => [
      `<path d="M${x(length)} ${TOP}V${BOTTOM}" stroke="#e4e4e4"/>`,
      label(x(length), BOTTOM + 20, length, 'text-anchor="middle"'),
    ]),
    ...[1e2, 1e3, 1e4, 1e5, 1e6].flatMap((cost) => [
      `<path d="M${LEFT} ${y(cost)}H${RIGHT}" stroke="#e4e4e4"/>`,
      label(LEFT - 8, y(cost) + 4, cost, 'text-anchor="end"'),
    ]),
  ];
  const curves = Object.entries(lines).flatMap(([library, points], index) => {
    const colour = COLOURS[index % COLOURS.length];
    const [length = 10, cost = 100] = points.at(-1) ?? [];
    return [
      `<polyline points="${points.map(([a, b]) => `${x(a)},${y(b)}`).join(' ')}" fill="none" stroke="${colour}" stroke-width="2"/>`,
      ...points.map(([a, b]) => `<circle cx="${x(a)}" cy="${y(b)}" r="3" fill="${colour}"/>`),
      label(
        x(length) + 10,
        y(cost) + (index === 1 ? 12 : 2),
        length < longest ? `${library}: fails at the next length` : library,
        `fill="${colour}"`,
      ),
    ];
  });
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${WIDTH} ${HEIGHT}" font-family="sans-serif" font-size="13">`,
    `<rect width="${WIDTH}" height="${HEIGHT}" fill="#fff"/>`,
    label(LEFT, 28, 'Instantiations to filter a list, on TypeScript 7.1', 'font-size="16"'),
    label((LEFT + RIGHT) / 2, BOTTOM + 44, 'elements', 'text-anchor="middle"'),
    ...grid,
    ...curves,
    '</svg>\n',
  ].join('\n');
}
