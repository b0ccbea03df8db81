import { anchoring, type Follower, nonlinearAnchoring } from "@atsg/core";

/** Makes a follower whose bias has the strength `alpha`, from 0 to 1. */
export type FollowerModel = (alpha: number) => Follower;

/** The follower models, by the name that `--follower` takes. */
export const followers: Readonly<Record<string, FollowerModel>> = {
  anchoring,
  "nonlinear-anchoring": nonlinearAnchoring,
};

/** A follower as plain data: the name of a model, and its α. */
export interface FollowerSettings {
  readonly name: string;
  /** With a range, this is its middle. */
  readonly alpha: number;
  /** The lowest and the highest α that a guarantee is to cover. */
  readonly alphaRange?: readonly [low: number, high: number];
}

/** Whether a follower is of a built-in model of anchoring. Only then does α = 0 make him rational. */
export function anchors({ name }: FollowerSettings): boolean {
  return name === "anchoring" || name === "nonlinear-anchoring";
}
