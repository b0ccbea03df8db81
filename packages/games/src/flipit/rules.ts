// The rules of FlipIt as a tree. Sets of vertices are the bits of a number: bit v stands for vertex v.
import type { GameNode } from "@atsg/core";
import { successorsOf } from "../field/graph.js";
import { countNodes } from "../field/node-count.js";
import { STEP } from "../field/orders.js";
import type { FlipItSetup } from "./setup.js";

/** In the name of an infoset, this stands between an action and the points of its round. */
export const POINTS = ", collect ";

/** The pick of a player who passes. */
const PASS = -1;

export const bit = (pick: number): number => (pick === PASS ? 0 : 1 << pick);
const bits = (vertices: readonly number[]): number => vertices.reduce((set, vertex) => set | bit(vertex), 0);

/** The pick that an action stands for, such as 2 for "flip 2". */
export const pickOf = (action: string): number => (action === "pass" ? PASS : Number(action.split(" ")[1]));

/** What a player may pick in a round, and the names of those actions. */
interface Menu {
  readonly picks: readonly number[];
  readonly actions: readonly string[];
}

/** All that one player knows. Many nodes share one history, so each is named only once. */
class History {
  private readonly later: (History[] | undefined)[] = [];

  constructor(
    /** Such as "start > flip 2, collect 7.5 > pass, collect 3". */
    readonly name: string,
    /** The vertices that the player may pick. */
    readonly open: number,
    readonly menu: Menu,
    /** What the player collected in the last round, if he is told. */
    private readonly points?: number,
  ) {}

  after(action: number, points: number | undefined, rules: FlipItRules): History {
    const known = (this.later[action] ??= []);
    for (const history of known) if (history.points === points) return history;
    const name = this.name + STEP + this.menu.actions[action] + (points === undefined ? "" : POINTS + points);
    const open = rules.opened(this.open, this.menu.picks[action]);
    return known[known.push(new History(name, open, rules.menuOf(open), points)) - 1];
  }
}

/** The state of play before a round. */
interface Position {
  readonly round: number;
  /** The attacker's vertices. The defender owns the others. */
  readonly taken: number;
  readonly defender: History;
  readonly attacker: History;
  /** The payoffs so far. */
  readonly leader: number;
  readonly follower: number;
}

export class FlipItRules {
  private readonly entries: number;
  private readonly successors: readonly number[];
  private readonly predecessors: readonly number[];
  private readonly menus = new Map<number, Menu>();

  constructor(private readonly setup: FlipItSetup) {
    const successors = successorsOf(setup.graph);
    this.entries = bits(setup.entryNodes);
    this.successors = successors.map(bits);
    this.predecessors = successors.map((_, vertex) =>
      bits(successors.flatMap((next, from) => (next.includes(vertex) ? [from] : []))),
    );
  }

  get root(): GameNode {
    const start = (open: number): History => new History("start", open, this.menuOf(open));
    const [defender, attacker] = [start(2 ** this.setup.graph.vertexCount - 1), start(this.entries)];
    return this.roundNode({ round: 0, taken: 0, defender, attacker, leader: 0, follower: 0 });
  }

  /** What he may pick depends on his own picks alone, and every round is played. */
  nodeCount(): number {
    const hers = this.setup.graph.vertexCount + 1;
    return countNodes(this.setup.rounds, this.entries, (open) => {
      const { picks } = this.menuOf(open);
      return {
        nodes: hers * (1 + picks.length),
        next: () => picks.map((pick) => this.opened(open, pick)).map((next) => [next, next, hers] as const),
      };
    });
  }

  /** An attempt on a vertex lets the attacker pick its successors from then on, whatever came of it. */
  opened(open: number, pick: number): number {
    return pick === PASS ? open : open | this.successors[pick];
  }

  /** The attacker's vertices after a round in which the two players make these picks. */
  takenAfter(taken: number, hers: number, his: number): number {
    if (hers === his) return taken;
    const lost = this.canTake(hers, ~taken) ? bit(hers) : 0;
    const won = this.canTake(his, taken) ? bit(his) : 0;
    return (taken & ~lost) | won;
  }

  menuOf(open: number): Menu {
    let menu = this.menus.get(open);
    if (!menu) {
      const picks = [PASS, ...[...this.successors.keys()].filter((vertex) => open & bit(vertex))];
      menu = { picks, actions: picks.map((pick) => (pick === PASS ? "pass" : `flip ${pick}`)) };
      this.menus.set(open, menu);
    }
    return menu;
  }

  /** The defender picks first, unseen. */
  private roundNode(position: Position): GameNode {
    const { defender, attacker } = position;
    return {
      kind: "decision",
      player: "leader",
      infoset: defender.name,
      actions: defender.menu.actions,
      child: (hers) => ({
        kind: "decision",
        player: "follower",
        infoset: attacker.name,
        actions: attacker.menu.actions,
        child: (his) => this.play(position, hers, his),
      }),
    };
  }

  private play(position: Position, herAction: number, hisAction: number): GameNode {
    const { setup } = this;
    const { defender, attacker } = position;
    const hers = defender.menu.picks[herAction];
    const his = attacker.menu.picks[hisAction];
    const taken = this.takenAfter(position.taken, hers, his);
    let { leader, follower } = position;

    // The points are added in the order of the vertices, so that the same vertices always give the same number.
    let herPoints = 0;
    let hisPoints = 0;
    for (let vertex = 0; vertex < setup.graph.vertexCount; vertex++) {
      if (taken & bit(vertex)) hisPoints += setup.attackerRewards[vertex];
      else herPoints += setup.defenderRewards[vertex];
    }
    leader += herPoints - (hers === PASS ? 0 : setup.defenderCosts[hers]);
    follower += hisPoints - (his === PASS ? 0 : setup.attackerCosts[his]);
    const round = position.round + 1;
    if (round === setup.rounds) return { kind: "terminal", payoffs: { leader, follower } };

    const told = setup.information === "all-points";
    return this.roundNode({
      round,
      taken,
      defender: defender.after(herAction, told ? herPoints : undefined, this),
      attacker: attacker.after(hisAction, told ? hisPoints : undefined, this),
      leader,
      follower,
    });
  }

  private canTake(pick: number, owned: number): boolean {
    return pick !== PASS && ((this.entries & bit(pick)) | (this.predecessors[pick] & owned)) !== 0;
  }
}
