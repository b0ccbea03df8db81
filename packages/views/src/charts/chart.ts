// Draws with Observable Plot. Title and legend are marks inside the SVG, so that it also stands alone as a file.
import * as Plot from "@observablehq/plot";
import { parseHTML } from "linkedom";
import { formatBrief } from "../parts/amounts.js";

/** A point of a chart. */
export interface ChartPoint {
  /** The name of its line, which the legend shows. */
  readonly line: string;
  readonly x: number;
  readonly y: number;
  /** Drawn hollow: it is not on a par with its neighbours. */
  readonly partial?: boolean;
  /** Drawn without a marker, for a line with many points. */
  readonly bare?: boolean;
  /** A line joins only the points of one stretch, so that it never passes over a size with no data. */
  readonly stretch?: number;
  /** A few characters that stand above it. */
  readonly label?: string;
}

/** A line chart as plain data. `x` and `y` are scales of Observable Plot. */
export interface Chart {
  readonly title: string;
  readonly x: Plot.ScaleOptions;
  readonly y: Plot.ScaleOptions;
  readonly points: readonly ChartPoint[];
  /** A second, dashed line beside each line. */
  readonly dashed?: readonly ChartPoint[];
  /** Steps without markers, in place of straight lines with them. */
  readonly steps?: boolean;
  /** A stretch of the x axis to shade in grey. */
  readonly band?: readonly [from: number, to: number];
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
const COLOURS = "#1d5bbf #e08a00 #d6402b #2a9d8f #3c8d2f #d6559f #8150d8 #55a3d9 #8c5a3c #555b66".split(" ");
const HALO = { fill: "currentColor", stroke: "white", fontWeight: 600 };

/** The widths of a chart in pixels: for a desk, and for a phone. */
export const WIDTHS = { wide: 600, narrow: 330 };
const ROW_HEIGHT = 18;
const LETTER_WIDTH = 7;

/** The space that a legend's entry needs beside its name. */
const MARKER_WIDTH = 34;

/** A logarithmic axis with a tick at each power of ten. */
export function logAxis(label: string, values: readonly number[]): Plot.ScaleOptions {
  const sorted = values.toSorted((one, other) => one - other);
  const [least = 1, most = 1] = [sorted[0], sorted.at(-1)];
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

/**
 * The chart as an SVG that also stands alone as a file. A line's colour and symbol follow from its place in `lines`,
 * so that several charts can agree on them.
 */
export function drawChart(chart: Chart, lines?: readonly string[], width = WIDTHS.wide): string {
  const { points, dashed = [], steps, band, key } = chart;
  const present = new Set(points.map(({ line }) => line));
  const order = lines ?? [...present];
  const legend = legendOf(
    order.filter((line) => present.has(line)),
    width,
  );
  // The title of a chart that stands alone says what its only line is.
  const hasLegend = lines !== undefined || present.size > 1;
  const rowsOf = (text: string, size: number): number => Math.ceil((text.length * size * 0.6) / width);
  const [marginLeft, marginTop] = [66, 20 + ROW_HEIGHT * rowsOf(chart.title, 15)];
  const legendTop = marginTop + Math.round(120 + 0.27 * width) + 56;
  const keyTop = legendTop + (hasLegend ? ROW_HEIGHT * ((legend.at(-1)?.row ?? 0) + 1) : 0);
  const height = keyTop + (key ? 14 * rowsOf(key, 12) : 0);
  const at = (left: number, top: number) =>
    ({ frameAnchor: "top-left", dx: left - marginLeft, dy: top - marginTop }) as const;

  const marksOf = ({ line, text, left, row }: LegendEntry): Plot.Markish[] => {
    const stroke = COLOURS[order.indexOf(line) % COLOURS.length];
    const symbol = SYMBOLS[order.indexOf(line) % SYMBOLS.length];
    const own = (all: readonly ChartPoint[]): ChartPoint[] => all.filter((point) => point.line === line);
    const place = { x: "x", y: "y", z: "stretch", stroke };
    const markers = steps ? own(points).slice(-1) : own(points).filter(({ bare }) => !bare);
    const top = legendTop + ROW_HEIGHT * row;
    return [
      Plot.line(own(points), { ...place, strokeWidth: 2, curve: steps ? "step-after" : "linear" }),
      Plot.line(own(dashed), { ...place, strokeDasharray: "4 4" }),
      Plot.dot(own(dashed), { ...place, r: 1.5, fill: stroke }),
      Plot.dot(markers, {
        ...place,
        symbol,
        r: 4,
        fill: ({ partial }: ChartPoint) => (partial ? "white" : stroke),
      }),
      Plot.dot(hasLegend ? [0] : [], { ...at(left + 7, top), symbol, r: 4, stroke, fill: stroke }),
      Plot.text(hasLegend ? [text] : [], { ...at(left + 18, top), lineAnchor: "middle" }),
    ];
  };

  const svg = Plot.plot({
    document: parseHTML("<!doctype html><html></html>").document,
    ariaLabel: chart.title,
    ...{ width, height, marginLeft, marginTop, marginRight: 18, marginBottom: height - legendTop + 56 },
    x: { labelAnchor: "center", labelArrow: "none", labelOffset: 38, inset: 14, ...chart.x },
    y: {
      label: null,
      grid: true,
      tickFormat,
      nice: true,
      labelAnchor: "center",
      labelArrow: "none",
      inset: 6,
      ...chart.y,
    },
    color: { type: "identity" },
    marks: [
      Plot.text([chart.title], { ...at(0, 4), fontSize: 15, fontWeight: 600, lineWidth: width / 19 }),
      Plot.text(key ? [key] : [], { ...at(0, keyTop - 6), fill: "#555", lineWidth: width / 14 }),
      band && Plot.rect([band], { x1: "0", x2: "1", inset: -1, fill: "#535e70", fillOpacity: 0.16 }),
      legend.map(marksOf),
      Plot.text(
        points.filter(({ label }) => label),
        { x: "x", y: "y", text: "label", dy: -13, ...HALO },
      ),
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

/** Ticks can differ in a late digit only, so none is dropped. */
function tickFormat(tick: number): string {
  return formatBrief(tick, 9);
}

interface LegendEntry {
  readonly line: string;
  readonly text: string;
  readonly left: number;
  readonly row: number;
}

/** The entries flow like words. A name that is longer than a row loses its middle. */
function legendOf(lines: readonly string[], width: number): LegendEntry[] {
  const half = Math.floor((width - MARKER_WIDTH) / LETTER_WIDTH / 2);
  let [right, row] = [0, 0];
  return lines.map((line) => {
    const letters = [...line];
    if (letters.length > 2 * half) letters.splice(half, letters.length - 2 * half + 1, "…");
    const needed = MARKER_WIDTH + LETTER_WIDTH * letters.length;
    if (right > 0 && right + needed > width) [right, row] = [0, row + 1];
    right += needed;
    return { line, text: letters.join(""), left: right - needed, row };
  });
}
