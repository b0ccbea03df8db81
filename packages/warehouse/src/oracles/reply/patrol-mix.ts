import type { Mix, Weights } from "@atsg/core/solver";
import type { Board } from "../board.js";
import type { Opposition } from "../effects.js";
import { layPatrols, layWorths } from "../routes.js";
import type { Worth } from "../rules.js";
import type { Walk } from "../walk.js";
import type { Workspace } from "../workspace.js";

/** A lottery over patrols, as the attacker's steps run into it. The amounts are outcomes under some weights. */
export class PatrolMix implements Opposition {
  readonly count: number;
  readonly walk: Walk;
  readonly arePatrols = true;
  readonly probabilities: Float64Array;
  /** By place. */
  readonly worths: readonly Worth[];

  constructor(
    readonly board: Board,
    readonly lottery: Mix,
    weights: Weights,
  ) {
    this.count = lottery.length;
    this.walk = board.his;
    this.probabilities = new Float64Array(lottery.map(({ probability }) => probability));
    this.worths = board.worths(weights);
  }

  layOut(workspace: Workspace): Int32Array {
    const plans = this.lottery.map(({ plan }) => plan);
    return workspace.record([
      layPatrols(workspace, this.board, plans),
      0,
      layWorths(workspace, this.worths),
      workspace.doublesOf(this.probabilities),
    ]);
  }
}
