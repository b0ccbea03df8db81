import { mergePlans, type Mix, type Pair, type ReplySpace, type Run } from "@atsg/core/solver";
import type { Backend } from "../lp/backend.js";
import type { Branch, Seeds } from "./branch.js";
import { Master, type Relaxation } from "./master.js";
import type { Pricer } from "./pricer.js";

/** Pairs and rivals are dropped after this many idle solves, and a solve more for every `AGEING`, so that no LP cycles. */
const MEMORY = 5;
const AGEING = 16;
/** Dropping them has a cost of its own, so it is done once in this many solves. */
const PURGE_PERIOD = 4;

/** What all the LPs of one thread share. */
export interface Workshop {
  readonly run: Run;
  readonly backend: Backend;
  readonly space: ReplySpace;
  readonly pricer: Pricer;
}

/** The LP of one branch, with the oracles that generate its rows and columns. */
export class ReplyLp {
  readonly master: Master;
  /** The number of solves so far. */
  age = 0;

  constructor(
    private readonly shop: Workshop,
    private readonly branch: Branch,
    seeds: Seeds,
  ) {
    this.master = new Master(shop.backend, shop.space, shop.run.oracles.scale);
    this.master.addPairs(this.within(seeds.pairs));
    this.master.addRivals(seeds.rivals);
  }

  /** Gives nothing if time runs out. */
  solve(): Relaxation | undefined {
    this.age++;
    return this.master.solve(this.shop.run.secondsLeft);
  }

  /** Offers the relaxation's mix, and adds the rivals that the follower prefers to its replies. Returns how many. */
  addRows(relaxation: Relaxation): number {
    const { run, space } = this.shop;
    const mix = mixOf(relaxation);
    const { response, rivals } = space.respond(mix);
    if (response.leader > run.incumbent.leader) run.offer(mix);
    return this.master.addRivals(rivals, relaxation);
  }

  /** Bounds the branch by the relaxation's cut, and adds the pairs of positive reduced cost. Returns how many changed. */
  addColumns({ cut, worth, value, lottery }: Relaxation): number {
    const { master } = this;
    const pairs = this.shop.pricer.price(this.branch, cut);
    const added = master.addPairs(pairs.filter((pair) => worth(pair) > value && this.holds(pair)));
    if (this.age % PURGE_PERIOD === 0) master.forget(MEMORY + this.age / AGEING);
    if (lottery.every(({ pair }) => this.holds(pair))) return added;
    master.replacePairs(this.within(master.seeds.pairs));
    return added + lottery.length;
  }

  /** Frees the LP, and gives what a related one should start from. */
  close(): Seeds {
    this.master.dispose();
    this.master.forget(MEMORY + this.age / AGEING);
    return this.master.seeds;
  }

  private holds({ reply }: Pair): boolean {
    return this.shop.space.includes(this.branch.set, reply);
  }

  /** The same plans, each with a reply of the branch: its own if that has not been ruled out. */
  private within(pairs: readonly Pair[]): Pair[] {
    const { space } = this.shop;
    const standIn = space.against(
      space.member(this.branch.set, (pairs.find((pair) => this.holds(pair)) ?? pairs[0]).reply),
    );
    return pairs.map((pair) => (this.holds(pair) ? pair : standIn.pair(pair.plan)));
  }
}

/** The leader's side of a lottery over pairs. */
export function mixOf({ lottery }: Relaxation): Mix {
  return mergePlans(lottery.map(({ pair, probability }) => ({ plan: pair.plan, probability })));
}
