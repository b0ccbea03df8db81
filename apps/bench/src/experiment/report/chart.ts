// Draws with Observable Plot. Title and legend are marks inside the SVG, so that it also stands alone as a file.
import * as Plot from "@observablehq/plot";
import { extent, max } from "d3-array";
import { parseHTML } from "linkedom";

/** A point on an entrant's line. */
export interface Point {
  readonly entrant: string;
  readonly x: number;
  readonly y: number;
  /** Drawn hollow: it is not on a par with its neighbours. */
  readonly partial?: boolean;
  /** A line joins only the points of one stretch, so that it never passes over a size with no data. */
  readonly stretch?: number;
}

export interface Chart {
  readonly title: string;
  readonly x: Plot.ScaleOptions;
  readonly y: Plot.ScaleOptions;
  readonly points: readonly Point[];
  /** A second, dashed line for each entrant. */
  readonly dashed?: readonly Point[];
  /** Steps without markers, in place of straight lines with them. */
  readonly steps?: boolean;
  /** What hollow markers or dashes mean. */
  readonly key?: string;
}

const SYMBOLS: readonly Plot.SymbolName[] = [
  "circle",
  "square",
  "triangle",
  "diamond",
  "star",
  "cross",
  "wye",
];
const COLOURS = "#4269d0 #e08a00 #d6402b #2a9d8f #3c8d2f #d6559f #8150d8 #55a3d9 #8c5a3c #555b66".split(" ");
const PLOT_WIDTH = 560;
const ROW_HEIGHT = 20;
const LETTER_WIDTH = 7;
const LONGEST_LABEL = 48;

/** A logarithmic axis with a tick at each power of ten. */
export function logAxis(label: string, values: readonly number[]): Plot.ScaleOptions {
  const [least = 1, most = 1] = extent(values);
  const low = Math.floor(Math.log10(least));
  const high = Math.max(low + 1, Math.floor(Math.log10(most)));
  const ticks = Array.from({ length: high - low + 1 }, (_, step) => Number(`1e${low + step}`));
  return {
    label,
    type: "log",
    domain: [ticks[0], Math.max(most, 10 ** high)],
    nice: false,
    ticks,
    tickFormat: String,
  };
}

/** The chart as SVG. An entrant's colour and symbol follow from its place in `entrants`. */
export function draw(chart: Chart, entrants: readonly string[]): string {
  const { points, dashed = [], steps } = chart;
  const shown = entrants.filter((entrant) => points.some((point) => point.entrant === entrant));
  const colourOf = (entrant: string): string => COLOURS[entrants.indexOf(entrant) % COLOURS.length];
  const symbolOf = (entrant: string): Plot.SymbolName => SYMBOLS[entrants.indexOf(entrant) % SYMBOLS.length];
  const marginRight = 48 + LETTER_WIDTH * max(shown, (entrant) => shorten(entrant).length)!;

  const marksOf = (entrant: string, row: number): Plot.Markish[] => {
    const [stroke, symbol] = [colourOf(entrant), symbolOf(entrant)];
    const own = (all: readonly Point[]): Point[] => all.filter((point) => point.entrant === entrant);
    const at = { x: "x", y: "y", z: "stretch", stroke };
    const legend = { frameAnchor: "top-right", dy: 8 + ROW_HEIGHT * row } as const;
    const markers = steps ? own(points).slice(-1) : own(points);
    return [
      Plot.line(own(points), { ...at, curve: steps ? "step-after" : "linear" }),
      Plot.line(own(dashed), { ...at, strokeDasharray: "4 4" }),
      Plot.dot(own(dashed), { ...at, r: 1.5, fill: stroke }),
      Plot.dot(markers, { ...at, symbol, r: 4, fill: ({ partial }: Point) => (partial ? "white" : stroke) }),
      Plot.dot([0], { ...legend, dx: 20, symbol, r: 4, stroke, fill: stroke }),
      Plot.text([shorten(entrant)], { ...legend, dx: 32, textAnchor: "start", lineAnchor: "middle" }),
    ];
  };

  const svg = Plot.plot({
    document: parseHTML("<!doctype html><html></html>").document,
    width: PLOT_WIDTH + marginRight,
    height: Math.max(380, 120 + ROW_HEIGHT * shown.length),
    marginTop: 40,
    marginRight,
    marginBottom: chart.key ? 66 : 48,
    // Large amounts need room for their digits.
    marginLeft: points.some(({ y }) => Math.abs(y) >= 1e4) ? 112 : 68,
    x: { labelAnchor: "center", labelArrow: "none", labelOffset: 38, inset: 14, ...chart.x },
    y: {
      grid: true,
      tickFormat: (tick: number) =>
        tick !== 0 && Math.abs(tick) < 1e-4
          ? tick.toExponential()
          : tick.toLocaleString("en", { maximumSignificantDigits: 9 }),
      nice: true,
      labelAnchor: "center",
      labelArrow: "none",
      inset: 6,
      ...chart.y,
    },
    color: { type: "identity" },
    marks: [
      Plot.text([chart.title], { frameAnchor: "top-left", dx: -64, dy: -34, fontSize: 15, fontWeight: 600 }),
      Plot.text(chart.key ? [chart.key] : [], { frameAnchor: "bottom-left", dx: -64, dy: 60, fill: "#555" }),
      shown.map(marksOf),
    ],
  });
  svg.setAttribute("xmlns", "http://www.w3.org/2000/svg");
  svg.setAttribute("font-size", "12");
  svg.setAttribute("style", "background:white;color:#1b1e23");
  // Two decimals of a pixel are plenty, and keep the files small.
  for (const element of svg.querySelectorAll("[d], [transform]")) {
    for (const name of ["d", "transform"]) {
      const value = element.getAttribute(name);
      if (value) element.setAttribute(name, value.replace(/(\.\d\d)\d+/g, "$1"));
    }
  }
  return svg.outerHTML;
}

function shorten(label: string): string {
  const letters = [...label];
  const half = LONGEST_LABEL / 2;
  return letters.length <= LONGEST_LABEL
    ? label
    : [...letters.slice(0, half - 1), "…", ...letters.slice(-half)].join("");
}
