// A shift as a game tree, read from its tables. In each round the team moves first, unseen, then the thief, then chance.
import { type Follower, type Game, type GameNode, InputError, terminal, TooLargeError } from "@atsg/core";
import { MAX_NODES, type Oracles, oraclesOf, type SequenceForm, sequenceForm } from "@atsg/core/solver";
import { anchoringOf } from "../../oracles/perception.js";
import { pastFloorLimit } from "../../site/site-floor.js";
import { type TeamState, teamStarts } from "../duties/team-graph.js";
import type { CompiledSite } from "../nights.js";
import { spotLabels } from "./labels.js";
import { countedNodes, estimatedNodes, hasTooManyRoutes } from "./size.js";
import { chanceOfCapture, type ShiftTeamInfoset, START, teamRoot } from "./team.js";
import { ThiefInfoset, ThiefRules } from "./thief.js";

/** The most joint moves, over all the team's states and rounds, that are looked at to find those that keep the duties. */
const MAX_TEAM_MOVES = 300_000;

/** Each part is worked out when it is first asked for, so that a site that is planned in another way pays for none. */
export class ShiftTree {
  private known: {
    thief?: ThiefRules;
    labels?: string[];
    starts?: { readonly states?: TeamState[] };
    team?: ShiftTeamInfoset;
    nodeCount?: number;
    form?: SequenceForm;
  } = {};

  constructor(private readonly compiled: CompiledSite) {}

  get game(): Required<Game> {
    const team = (): ShiftTeamInfoset => this.team;
    const root: GameNode = {
      kind: "decision",
      player: "leader",
      infoset: START,
      get actions() {
        return team().actions;
      },
      child: (start) => this.node(this.team.after(start)[0], this.thief),
    };
    return { root, nodeCount: () => this.nodeCount, oracles: (follower) => this.oracles(root, follower) };
  }

  /** The defender's first infoset. */
  get team(): ShiftTeamInfoset {
    if (!this.starts) throw this.tooLarge();
    if (this.starts.length === 0)
      throw new InputError("no way to walk the shift keeps all the guards' duties");
    return (this.known.team ??= teamRoot(this.starts, this.labels));
  }

  /** The thief's first infoset. */
  get thief(): ThiefInfoset {
    return new ThiefInfoset(this.thiefRules, this.labels);
  }

  private get labels(): string[] {
    return (this.known.labels ??= spotLabels(this.compiled));
  }

  private get thiefRules(): ThiefRules {
    return (this.known.thief ??= new ThiefRules(this.compiled.tables));
  }

  private get starts(): TeamState[] | undefined {
    this.known.starts ??= {
      states: hasTooManyRoutes(this.thiefRules)
        ? undefined
        : teamStarts(this.compiled.tables, MAX_TEAM_MOVES),
    };
    return this.known.starts.states;
  }

  private get nodeCount(): number {
    return (this.known.nodeCount ??=
      (this.starts && countedNodes(this.starts, this.thiefRules)) ?? estimatedNodes(this.compiled.tables));
  }

  private node(team: ShiftTeamInfoset, thief: ThiefInfoset): GameNode {
    const { capture, targets } = this.compiled.tables;
    const afterTeam = (action: number): GameNode => {
      const [next] = team.after(action);
      const afterThief = (index: number): GameNode => {
        const { move, state, succeeds } = thief.steps[index];
        const caught = (): GameNode => ({ kind: "terminal", payoffs: capture });
        const free = (): GameNode => {
          if (succeeds) return { kind: "terminal", payoffs: targets[state.target!].payoffs };
          return next ? this.node(next, thief.after(index)[0]) : terminal(0, 0);
        };
        const chance = chanceOfCapture(team.state!, team.choices[action], move);
        if (chance === 0 || chance === 1) return chance === 1 ? caught() : free();
        return {
          kind: "chance",
          probabilities: [chance, 1 - chance],
          child: (outcome) => (outcome === 0 ? caught() : free()),
        };
      };
      return {
        kind: "decision",
        player: "follower",
        infoset: thief.name,
        actions: thief.actions,
        child: afterThief,
      };
    };
    return {
      kind: "decision",
      player: "leader",
      infoset: team.name,
      actions: team.actions,
      child: afterTeam,
    };
  }

  private oracles(root: GameNode, follower: Follower): Oracles {
    if (this.nodeCount > MAX_NODES) throw this.tooLarge();
    const { guards, checks, guardMoves, rooms, rounds } = this.compiled.tables;
    // The tree offers only the moves that keep the duties and end in a room, but he expects any that the floor allows.
    const limitsMoves =
      guardMoves.length > rooms ||
      checks.some(({ every }) => every <= rounds) ||
      guards.some(({ end, breaks }) => end !== undefined || breaks.length > 0);
    if (limitsMoves && anchoringOf(follower, []) !== 0) {
      throw new TooLargeError(
        "on a site with walks or duties, the game tree holds only a thief who sees the plan as it is; reroute takes one who anchors",
      );
    }
    const tree = { root, nodeCount: () => this.nodeCount };
    return oraclesOf(tree, follower, (this.known.form ??= sequenceForm(tree)));
  }

  private tooLarge(): TooLargeError {
    return (
      pastFloorLimit(this.compiled.site) ??
      new TooLargeError(
        "with the rules of this site, every method but reroute builds the whole game tree, and it is too large for that; " +
          "use reroute, or fewer rounds",
      )
    );
  }
}
