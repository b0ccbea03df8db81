import { anchoring, type Follower, nonlinearAnchoring, prospect, suqr } from "@atsg/core";

/** The values of a model's own parameters, by name. */
type Parameters = Readonly<Record<string, number>>;

/** Makes a follower whose bias has the strength `alpha`, from 0 to 1. */
export type FollowerModel = ((alpha: number, parameters?: Parameters) => Follower) & {
  /** Only if the model has parameters of its own: the value of each, unless another is given. */
  readonly defaults?: Parameters;
};

/** A model that values targets in its own way. With an α above 0, it is given the coverage as anchoring distorts it. */
function valuing(make: (parameters?: Parameters) => Follower, defaults: Parameters): FollowerModel {
  const model: FollowerModel = (alpha, parameters) => {
    const anchored = anchoring(alpha);
    return { ...make(parameters), perceive: (distribution) => anchored.perceive(distribution) };
  };
  return Object.assign(model, { defaults });
}

/** The follower models, by the name that `--follower` takes. */
export const followers: Readonly<Record<string, FollowerModel>> = {
  anchoring,
  "nonlinear-anchoring": nonlinearAnchoring,
  suqr: valuing(suqr, suqr.defaults),
  prospect: valuing(prospect, prospect.defaults),
};

/** A follower as plain data: the name of a model, its α, and any other parameters. */
export interface FollowerSettings {
  readonly name: string;
  /** With a range, this is its middle. */
  readonly alpha: number;
  /** The lowest and the highest α that a guarantee is to cover. */
  readonly alphaRange?: readonly [low: number, high: number];
  /** If given, he errs at random: he picks each reply in proportion to exp(`lambda` × its appeal). */
  readonly lambda?: number;
  /** Those of the model's own, such as `gamma`. */
  readonly parameters?: Readonly<Record<string, number>>;
}

/** Whether a follower is of a built-in model of anchoring. Only then does α = 0 make him rational. */
export function anchors({ name }: FollowerSettings): boolean {
  return name === "anchoring" || name === "nonlinear-anchoring";
}
