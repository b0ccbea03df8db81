import { type Cell, counted, formatShare, type Section } from "@atsg/toolkit/wording";
import { printBlocks, table } from "./table.js";
import { printable } from "./text.js";

/** The most patrols or information sets that are listed for a person. */
const MOST_ROWS = 100;

/** Prints the toolkit's text for people, with an empty line between its sections. */
export function printSections(sections: readonly Section[]): void {
  printBlocks(
    sections.map((section) =>
      section.heading ? [printable(section.heading), ...linesOf(section, "  ")] : linesOf(section, ""),
    ),
  );
}

function linesOf(section: Section, indent: string): string[] {
  if (section.type === "text") {
    const command = section.command === undefined ? [] : [`  ${section.command}`];
    return [...section.lines, ...command].map((line) => indent + printable(line));
  }
  if (section.type === "facts") return table(section.rows, "l", indent);
  const { columns, rows, align } = section;
  if (section.type === "table") return table([columns, ...rows.map(wordsOf)], align, indent);
  const shown = section.whole ? rows.length : MOST_ROWS;
  const lines = table(rows.slice(0, shown).map(wordsOf), align, indent);
  if (rows.length === 0) lines.push(`${indent}(no move to make)`);
  if (rows.length > shown) lines.push(`${indent}… --json lists all ${counted(rows.length, section.noun)}`);
  return lines;
}

function wordsOf(row: readonly Cell[]): string[] {
  return row.map((cell) => (typeof cell === "string" ? cell : formatShare(cell.probability, cell.decimals)));
}
