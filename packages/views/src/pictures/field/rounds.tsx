// What the pictures of Search and FlipIt games share: one small drawing of the graph for each round.
import type { Problem, SolutionRecord } from "@atsg/toolkit";
import { formatShare } from "@atsg/toolkit/wording";
import type { VNode } from "preact";
import type { RoomState } from "../../floor/drawing.js";
import { AnswerSections, Sections } from "../../parts/sections.js";

interface Props {
  readonly problem: Problem;
  readonly record: SolutionRecord;
  /** How to read the drawings. */
  readonly legend: string;
  readonly rounds: readonly { readonly caption: string; readonly drawing: VNode }[];
}

/** The drawings, then the answer in words, and last the game's facts. */
export function RoundByRound({ problem, record, legend, rounds }: Props): VNode {
  const { summary, sections = [] } = problem.adapter.facts(problem);
  return (
    <>
      <section>
        <h2>Round by round, against the expected attack</h2>
        <p class="note">{legend}</p>
        <div class="by-round">
          {rounds.map(({ caption, drawing }, before) => (
            <figure>
              <figcaption>
                <strong>Round {before + 1}.</strong> {caption}
              </figcaption>
              {drawing}
            </figure>
          ))}
        </div>
      </section>
      <AnswerSections problem={problem} record={record} />
      <Sections sections={[{ type: "facts", heading: "The game", rows: summary }, ...sections]} />
    </>
  );
}

/** A vertex that is shaded and labelled by a probability. */
export function shaded(chance: number): RoomState {
  return chance > 0 ? { shade: chance, note: formatShare(chance, 0) } : {};
}
