// Parts the cells of one round in two, so that both sides cost the LP much.

/** A cell changes sides only if that raises the parting's merit by this factor. */
const LEAST_RISE = 1.01;

/** Where one side loses nothing, this share of the other's loss still tells partings apart. */
const TIE_SHARE = 1e-6;

/** How good a parting is, by the losses of its sides. The search must deal with both, so the lesser counts for more. */
function meritOf(one: number, other: number): number {
  const greater = Math.max(one, other);
  return (Math.min(one, other) + TIE_SHARE * greater) * Math.sqrt(greater);
}

/**
 * Some cells, of which every attack uses exactly one, parted into two sides. `costs` tell, by patrol and cell, what is
 * lost if that patrol must be paired with an attack through that cell. On each side a patrol takes its cheapest cell.
 */
export class Parting {
  private readonly near: number[];
  private readonly far: number[];
  /** By patrol: its least cost on the near side, and its least and second least on the far side. */
  private readonly nearest: number[] = [];
  private readonly least: number[] = [];
  private readonly second: number[] = [];
  private nearLoss = 0;
  private farLoss = 0;

  /** At first the near side has only the cell `first`. */
  constructor(
    private readonly costs: readonly Float64Array[],
    cells: readonly number[],
    first: number,
  ) {
    this.near = [first];
    this.far = cells.filter((cell) => cell !== first);
    this.tally();
  }

  get merit(): number {
    return meritOf(this.nearLoss, this.farLoss);
  }

  /** The cells of the two sides, first of the one that loses less. */
  get sides(): (readonly number[])[] {
    return this.nearLoss < this.farLoss ? [this.near, this.far] : [this.far, this.near];
  }

  /**
   * Brings cells to the near side, the best first, while that pays. The far side must keep a cell that has some `traffic`,
   * or the near side might hold all of the attacks that are to be parted.
   */
  improve(traffic: Float64Array): void {
    const { near, far } = this;
    for (;;) {
      const used = far.filter((cell) => traffic[cell] > 0).length;
      let [best, most] = [-1, LEAST_RISE * this.merit];
      for (let index = 0; index < far.length; index++) {
        const staying = traffic[far[index]] > 0 ? used - 1 : used;
        const merit = staying > 0 ? this.meritAfter(far[index]) : 0;
        if (merit > most) [best, most] = [index, merit];
      }
      if (best < 0) return;
      near.push(...far.splice(best, 1));
      this.tally();
    }
  }

  /** The merit that it would have if a cell came to the near side. */
  private meritAfter(cell: number): number {
    const { costs, nearest, least, second } = this;
    let nearLoss = 0;
    let farLoss = 0;
    for (let patrol = 0; patrol < costs.length; patrol++) {
      const cost = costs[patrol][cell];
      nearLoss += Math.min(nearest[patrol], cost);
      farLoss += cost === least[patrol] ? second[patrol] : least[patrol];
    }
    return meritOf(nearLoss, farLoss);
  }

  private tally(): void {
    const { costs, near, far } = this;
    this.nearLoss = this.farLoss = 0;
    for (let patrol = 0; patrol < costs.length; patrol++) {
      const cost = costs[patrol];
      let nearest = Infinity;
      let least = Infinity;
      let second = Infinity;
      for (let index = 0; index < near.length; index++) nearest = Math.min(nearest, cost[near[index]]);
      for (let index = 0; index < far.length; index++) {
        second = Math.min(second, Math.max(least, cost[far[index]]));
        least = Math.min(least, cost[far[index]]);
      }
      this.nearLoss += this.nearest[patrol] = nearest;
      this.farLoss += this.least[patrol] = least;
      this.second[patrol] = second;
    }
  }
}
