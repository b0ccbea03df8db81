import type { Problem, SolutionRecord } from "@atsg/toolkit";
import { type Cell, replyText, type Section, strategyText } from "@atsg/toolkit/wording";
import type { ComponentChild, VNode } from "preact";
import { Bar } from "./bar.js";
import { Folded } from "./folded.js";
import { Table } from "./table.js";

/** The letters that fit across a phone's screen, and those that a bar and a cell of words need at least. */
const LETTERS = { phone: 40, bar: 10, words: 20 };

/** The rows of a list beyond these are folded away. */
const LIST_SHOWN = 20;

/** The toolkit's text for people, as HTML. */
export function Sections({ sections }: { sections: readonly Section[] }): VNode {
  return (
    <>
      {sections.map((section) => (
        <section>
          {section.heading && <h2>{section.heading}</h2>}
          <SectionContent section={section} />
        </section>
      ))}
    </>
  );
}

/** The leader's strategy and the follower's reply, in the words that the terminal uses too. */
export function AnswerSections({ problem, record }: { problem: Problem; record: SolutionRecord }): VNode {
  return <Sections sections={[...strategyText(problem, record), ...replyText(problem, record)]} />;
}

/** A section without its heading and frame. */
export function SectionContent({ section }: { section: Section }): VNode {
  if (section.type === "text") {
    return (
      <>
        {section.lines.map((line) => (
          <p>{line}</p>
        ))}
        {section.command && <pre>{section.command}</pre>}
      </>
    );
  }
  if (section.type === "facts")
    return <Table kind="facts" columns={[]} items={section.rows} cells={(row) => [...row]} />;
  const { columns, rows, align, whole } = section;
  const stacks = columns.length > 2 && lettersAcross(rows) > LETTERS.phone;
  const show = (items: typeof rows): VNode => (
    <Table {...{ columns, items, align, whole, stacks }} cells={(row) => row.map(showCell)} />
  );
  if (section.type === "table") return show(rows);
  return <Folded items={rows} shown={LIST_SHOWN} noun={`more ${section.noun}`} show={show} />;
}

/** Words as they are, a negative amount with a true minus sign, and a probability as a bar. */
export function showCell(cell: Cell): ComponentChild {
  if (typeof cell === "string")
    return /^-?[\d.,]+( to -?[\d.,]+)?$/.test(cell) ? cell.replaceAll("-", "−") : cell;
  return <Bar share={cell.probability} decimals={cell.decimals} />;
}

/** The least width at which these rows read well side by side. */
function lettersAcross(rows: readonly (readonly Cell[])[]): number {
  const needs = (cell: Cell): number =>
    typeof cell === "string" ? Math.min(cell.length, LETTERS.words) : LETTERS.bar;
  const widths: number[] = [];
  for (const row of rows)
    row.forEach((cell, column) => (widths[column] = Math.max(widths[column] ?? 6, needs(cell))));
  return widths.reduce((sum, width) => sum + width + 2, 0);
}
