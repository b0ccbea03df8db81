import { isFlipItFile, isSearchFile } from "../kinds/field/recognise.js";
import type { GameKind } from "../kinds/kind.js";
import { isSiteFile } from "../kinds/site/recognise.js";
import { isTargetTable } from "../kinds/targets/recognise.js";
import { hasRoutes } from "../kinds/team/recognise.js";

/** Two numbers side by side, as in every payoff matrix. */
const TWO_NUMBERS = /\d[ \t,;|]+[+\-−–]?\.?\d/;

/** How a JSON object begins, even one with a comment or a key in the wrong quotes, whose fault the reader then names. */
const JSON_START = /^\s*(\{\s*["'/}a-z]|\/[/*])/i;

/** Keys that tell a Warehouse Game from other JSON, such as a solution. One is enough, since others may be misspelt. */
const GGAME_KEY = /graphConfig|vertexCount|spawn|targetDefender|targetAttacker/i;

const MATRIX = { writesAnyKind: true, isTable: true, options: ["zeroSum"] } as const;

/**
 * The kinds of game. Where two could recognise one file the earlier wins, so a kind that is told by its keys or its
 * header goes above one that takes any JSON or any CSV.
 */
export const kinds: readonly GameKind[] = [
  {
    name: "site",
    noun: "a site",
    formats: [
      { name: "site", summary: "site", extensions: ["yaml", "yml"], recognises: isSiteFile },
      { name: "site-json", summary: "site, as JSON", extensions: ["site.json"] },
    ],
    options: ["rounds", "guards", "option"],
    generator: "the number of rooms, by default 12",
    strategyField: "patrols",
    recognisesStrategy: hasRoutes,
    speaksOfThieves: true,
    load: async () => (await import("../kinds/site/adapter.js")).site,
  },
  {
    name: "search",
    noun: "a Search game",
    formats: [{ name: "sgame", summary: "Search game", extensions: ["sgame"], recognises: isSearchFile }],
    options: ["rounds"],
    generator: "the lanes and the defender's units, by default 3x2",
    strategyField: "orders",
    recognisesStrategy: (orders) => !/"(flip \d|pass)/.test(JSON.stringify(orders)),
    load: async () => (await import("../kinds/search/adapter.js")).search,
  },
  {
    name: "flipit",
    noun: "a FlipIt game",
    formats: [
      { name: "flipit", summary: "FlipIt game", extensions: ["flipit"], recognises: isFlipItFile("flipit") },
      {
        name: "niflip",
        summary: "FlipIt game, no information",
        extensions: ["niflip"],
        recognises: isFlipItFile("niflip"),
      },
      {
        name: "apflip",
        summary: "FlipIt game, all points",
        extensions: ["apflip"],
        recognises: isFlipItFile("apflip"),
      },
    ],
    options: ["rounds"],
    generator: "the number of vertices, by default 4",
    strategyField: "orders",
    load: async () => (await import("../kinds/flipit/adapter.js")).flipIt,
  },
  {
    name: "warehouse",
    noun: "a Warehouse Game",
    formats: [
      {
        name: "ggame",
        summary: "Warehouse Game",
        extensions: ["ggame", "ggame.json", "json"],
        recognises: (text, name) => JSON_START.test(text) && (GGAME_KEY.test(text) || /\.ggame$/i.test(name)),
      },
    ],
    options: ["rounds", "guards"],
    generator: "the rooms across and down, by default 4x4",
    strategyField: "patrols",
    load: async () => (await import("../kinds/warehouse/adapter.js")).warehouse,
  },
  {
    name: "targets",
    noun: "a target table",
    formats: [
      { name: "targets", summary: "target table", extensions: ["targets.csv"], recognises: isTargetTable },
    ],
    options: ["guards"],
    strategyField: "coverage",
    speaksOfThieves: true,
    load: async () => (await import("../kinds/targets/adapter.js")).targets,
  },
  {
    name: "tree",
    noun: "a tree or a matrix",
    formats: [
      {
        name: "efg",
        summary: "Gambit extensive form",
        extensions: ["efg"],
        recognises: (text) => /^\s*EFG\s+\d+\s+[RD]\b/i.test(text),
        writesAnyKind: true,
      },
      {
        name: "nfg",
        summary: "Gambit strategic form",
        extensions: ["nfg"],
        recognises: (text) => /^\s*NFG\s+\d+\s+[RD]\b/i.test(text),
        writesAnyKind: true,
        isTable: true,
      },
      {
        name: "csv",
        summary: "payoff matrix",
        extensions: ["csv"],
        resembles: (text) => TWO_NUMBERS.test(text),
        ...MATRIX,
      },
      { name: "tsv", summary: "payoff matrix, with tabs", extensions: ["tsv"], ...MATRIX },
    ],
    options: [],
    load: async () => (await import("../kinds/tree/adapter.js")).tree,
  },
];
