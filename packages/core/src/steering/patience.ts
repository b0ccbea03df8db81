import type { Run } from "../solver/run.js";

/** Tells when a search has gone on for too long without a gain worth having. */
export class Patience {
  private milestone = -Infinity;
  private idle = 0;

  /** `minImprovement` is a share of the leader's payoff range. Smaller gains count once they add up to more than it. */
  constructor(
    private readonly run: Run,
    private readonly steps: number,
    private readonly minImprovement: number,
  ) {}

  /** Call before each step. False once `steps` in a row have gained too little. */
  allowsStep(): boolean {
    const { incumbent, oracles } = this.run;
    if (incumbent.leader > this.milestone + this.minImprovement * oracles.scale.leader) {
      this.milestone = incumbent.leader;
      this.idle = 0;
    }
    return this.idle++ < this.steps;
  }
}
