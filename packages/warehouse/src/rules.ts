import { type Layout, movesOf } from "./layout.js";

/** A layout with its moves, as the non-linear oracles read it. */
export interface Rules extends Layout {
  readonly moves: readonly (readonly number[])[];
}

export function rulesOf(layout: Layout): Rules {
  return { ...layout, moves: movesOf(layout) };
}
