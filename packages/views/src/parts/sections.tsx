import type { Problem, SolutionRecord } from "@atsg/toolkit";
import { replyText, type Section, strategyText } from "@atsg/toolkit/wording";
import type { VNode } from "preact";
import { Bar, Table } from "./table.js";

/** The toolkit's text for people, as HTML. */
export function Sections({ sections }: { sections: readonly Section[] }): VNode {
  return (
    <>
      {sections.map((section) => (
        <section>
          {section.heading && <h2>{section.heading}</h2>}
          <Content section={section} />
        </section>
      ))}
    </>
  );
}

/** The leader's strategy and the follower's reply, in the words that the terminal uses too. */
export function AnswerSections({ problem, record }: { problem: Problem; record: SolutionRecord }): VNode {
  return <Sections sections={[...strategyText(problem, record), ...replyText(problem, record)]} />;
}

function Content({ section }: { section: Section }): VNode {
  if (section.type === "text")
    return (
      <>
        {section.lines.map((line) => (
          <p>{line}</p>
        ))}
      </>
    );
  if (section.type === "facts") return <Table columns={[]} items={section.rows} cells={(row) => [...row]} />;
  return (
    <Table
      kind={section.align === "lr" ? "numbers" : undefined}
      columns={section.columns}
      items={section.rows}
      cells={(row) => row.map((cell) => (typeof cell === "string" ? cell : <Bar share={cell.probability} />))}
    />
  );
}
