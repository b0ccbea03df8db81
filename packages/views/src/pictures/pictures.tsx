import { isShiftAnswer, type Problem, type SolutionRecord } from "@atsg/toolkit";
import type { VNode } from "preact";
import { AnswerSections } from "../parts/sections.js";
import { drawFlipIt } from "./field/flipit.js";
import { drawSearch } from "./field/search.js";
import { drawCoverage } from "./coverage.js";
import type { FloorProblem } from "./floor-plan/floor-answer.js";
import { drawFloorPlan } from "./floor-plan/picture.js";
import { drawShift } from "./shift/picture.js";
import { drawBehaviour } from "./tree/behaviour.js";

/** How a page shows the solution of one kind of game. */
export interface Picture {
  /** The page's heading. */
  readonly heading: string;
  /** It is given only problems of its own kind, and records that have that kind's terms. */
  draw(problem: Problem, record: SolutionRecord): VNode | Promise<VNode>;
}

/** Pictures, by the name of their kind of game. */
export type Pictures = Readonly<Record<string, Picture>>;

/** The pictures of the built-in kinds. To add your own, make a copy: `{ ...pictures, mine }`. */
export const pictures: Pictures = {
  search: { heading: "Search plan", draw: drawSearch },
  flipit: { heading: "FlipIt plan", draw: drawFlipIt },
  warehouse: { heading: "Patrol plan", draw: drawFloorPlan },
  site: {
    heading: "Patrol plan",
    draw: (problem: FloorProblem, record) =>
      isShiftAnswer(record) ? drawShift(problem, record) : drawFloorPlan(problem, record),
  },
  targets: { heading: "Coverage plan", draw: drawCoverage },
  tree: { heading: "Commitment", draw: drawBehaviour },
};

const WORDS_ALONE: Picture = {
  heading: "Commitment",
  draw: (problem, record) => <AnswerSections problem={problem} record={record} />,
};

/** The picture for a problem. A kind that has none is shown by its text and tables alone. */
export function pictureOf({ kind }: Problem, table: Pictures = pictures): Picture {
  return Object.hasOwn(table, kind.name) ? table[kind.name] : WORDS_ALONE;
}
