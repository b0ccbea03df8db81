// A shift as a game tree, read from its tables. In each round the team moves first, unseen, then the thief, then chance.
import { type Follower, type Game, type GameNode, InputError, terminal, TooLargeError } from "@atsg/core";
import type { ShiftTables } from "@atsg/core/shift";
import { MAX_NODES, type Oracles, oraclesOf, type SequenceForm, sequenceForm } from "@atsg/core/solver";
import { NOTHING } from "../../floor/floor.js";
import { anchoringOf } from "../../oracles/tables/perception.js";
import { pastFloorLimit } from "../../site/site-floor.js";
import { type TeamState, teamStarts } from "../duties/team-graph.js";
import type { CompiledSite } from "../nights.js";
import { spotLabels } from "./labels.js";
import { countedNodes, estimatedNodes, hasTooManyRoutes } from "./size.js";
import { chanceAtRandom, chanceOfCapture, type ShiftTeamInfoset, START, teamRoot } from "./team.js";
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
    anchored?: Float64Array;
  } = {};

  constructor(private readonly compiled: CompiledSite) {}

  get game(): Required<Game> {
    return { ...this.tree(0), oracles: (follower) => this.oracles(follower) };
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

  /**
   * With `alpha` above 0, the tree is the same but for the thief's payoffs, which are those that he expects if he anchors.
   * In each round that he reaches, he misjudges the chance of capture. What that is worth goes to every leaf below.
   */
  private tree(alpha: number): Omit<Required<Game>, "oracles"> {
    const node = (team: ShiftTeamInfoset, thief: ThiefInfoset, errorSoFar: number): GameNode => {
      const { tables } = this.compiled;
      const afterTeam = (action: number): GameNode => {
        const [next] = team.after(action);
        const afterThief = (index: number): GameNode => {
          const { move, state, succeeds } = thief.steps[index];
          const [ifCaught, ifFree] = [
            tables.capture,
            succeeds ? tables.targets[state.target!].payoffs : NOTHING,
          ];
          const chance = chanceOfCapture(team.state!, team.choices[action], move);
          const misjudged = alpha && alpha * (chanceAtRandom(tables, team.state!, move) - chance);
          const error = errorSoFar + misjudged * (ifCaught.follower - ifFree.follower);
          const outcome = (isCaught: boolean): GameNode => {
            if (next && !isCaught && !succeeds) return node(next, thief.after(index)[0], error);
            const { leader, follower } = isCaught ? ifCaught : ifFree;
            return terminal(leader, follower + error);
          };
          if (chance === 0 || chance === 1) return outcome(chance === 1);
          return {
            kind: "chance",
            probabilities: [chance, 1 - chance],
            child: (luck) => outcome(luck === 0),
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
    };
    const team = (): ShiftTeamInfoset => this.team;
    const root: GameNode = {
      kind: "decision",
      player: "leader",
      infoset: START,
      get actions() {
        return team().actions;
      },
      child: (start) => node(this.team.after(start)[0], this.thief, 0),
    };
    return { root, nodeCount: () => this.nodeCount };
  }

  private oracles(follower: Follower): Oracles {
    if (this.nodeCount > MAX_NODES) throw this.tooLarge();
    const tree = this.tree(0);
    const form = (this.known.form ??= sequenceForm(tree));
    if (!limitsMoves(this.compiled.tables)) return oraclesOf(tree, follower, form);

    // He expects any move that the floor allows, so a distortion of the moves that the tree offers would be another game.
    const alpha = anchoringOf(follower, []);
    if (alpha === undefined || (alpha > 0 && !follower.linear)) {
      throw new InputError(
        `on a site with walks or duties, "${follower.name}" does not say what the thief makes of the moves that a guard may not take; ` +
          "use the follower anchoring",
      );
    }
    const { followerPayoff } = form.leaves;
    const anchored = alpha > 0 && (this.known.anchored ??= sequenceForm(this.tree(1)).leaves.followerPayoff);
    const seenPayoff = anchored
      ? followerPayoff.map((payoff, leaf) => payoff + alpha * (anchored[leaf] - payoff))
      : followerPayoff;
    const model = anchored ? { ...follower, perceive: (shares: readonly number[]) => shares } : follower;
    return oraclesOf(tree, model, { ...form, leaves: { ...form.leaves, seenPayoff } });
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

/** Whether the tree may offer other moves than the floor does: it has only those that keep the duties and end in a room. */
function limitsMoves({ guards, checks, guardMoves, rooms, rounds }: ShiftTables): boolean {
  return (
    guardMoves.length > rooms ||
    checks.some(({ every }) => every <= rounds) ||
    guards.some(({ end, breaks }) => end !== undefined || breaks.length > 0)
  );
}
