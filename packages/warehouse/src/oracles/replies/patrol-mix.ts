// A lottery over patrols, laid out for the search for attacks.
import type { Mix, Weights } from "@atsg/core/solver";
import { OppositionRecord, WorthRecord } from "../../kernel-bindings.js";
import type { Board } from "../tables/board.js";
import type { Opposition } from "../tables/effects.js";
import { layPatrols } from "../tables/routes.js";
import type { Worth } from "../tables/rules.js";
import type { Walk } from "../tables/walk.js";
import type { Workspace } from "../tables/workspace.js";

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

  layOut(workspace: Workspace): OppositionRecord {
    const plans = this.lottery.map(({ plan }) => plan);
    return workspace.record(OppositionRecord, {
      routes: layPatrols(workspace, this.board, plans),
      atRandom: false,
      worths: workspace.recordsOf(WorthRecord, this.worths),
      numbers: workspace.doublesOf(this.probabilities),
    });
  }
}
