import { reversed, stepsFrom } from "./spots.js";

type Moves = readonly (readonly number[])[];

/** The shortest walks between a floor's spots, each search made once. */
export class Distances {
  private readonly origins: Moves;
  private readonly outward = new Map<number, Float64Array>();
  private readonly inward = new Map<number, Float64Array>();

  constructor(private readonly moves: Moves) {
    this.origins = reversed(moves);
  }

  /** By spot, the rounds that it takes to get there from `start`, or Infinity. */
  from(start: number): Float64Array {
    if (!this.outward.has(start)) this.outward.set(start, stepsFrom(this.moves, [start]));
    return this.outward.get(start)!;
  }

  /** By spot, the rounds that it takes to get from there to `goal`, or Infinity. */
  to(goal: number): Float64Array {
    if (!this.inward.has(goal)) this.inward.set(goal, stepsFrom(this.origins, [goal]));
    return this.inward.get(goal)!;
  }

  /** Like `walk`, for many goals from one start, which then share one search. */
  walkOut(start: number, goal: number): number[] {
    const [gone, spots] = [this.from(start), [] as number[]];
    for (let spot = goal; spot !== start;) {
      const here = gone[spot];
      spots.push(spot);
      spot = this.origins[spot].find((before) => gone[before] < here)!;
    }
    return spots.reverse();
  }

  /** The spots of a shortest walk, without its start. The goal must be within reach. */
  walk(start: number, goal: number): number[] {
    const [left, spots] = [this.to(goal), [] as number[]];
    for (let spot = start; spot !== goal; spots.push(spot)) {
      const here = left[spot];
      spot = this.moves[spot].find((next) => left[next] < here)!;
    }
    return spots;
  }
}
