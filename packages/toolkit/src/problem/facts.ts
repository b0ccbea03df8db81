import type { Section } from "../wording/section.js";
import { formatNamed } from "./formats.js";
import { FORMAT_VERSION, type Problem } from "./problem.js";

/** How a game's file was read and how large the game is: as `atsg info --json` prints it, and for people. */
export function factsOf(problem: Problem): { data: object; text: Section[] } {
  const { record, title, players, reading, warnings, catalog } = problem;
  const { data, summary, sections = [] } = problem.adapter.facts(problem);
  const rows: (readonly [string, string])[] = [
    ["File", record.name],
    ["Format", formatNamed(record.format, catalog).format.summary],
  ];
  if (reading) rows.push(["Read as", reading]);
  if (title) rows.push(["Title", title]);
  return {
    data: { formatVersion: FORMAT_VERSION, game: record, title, players, reading, ...data, warnings },
    text: [
      { type: "facts", rows: [...rows, ...summary] },
      ...sections,
      { type: "text", lines: warnings.map((warning) => `Warning: ${warning}.`) },
    ],
  };
}
