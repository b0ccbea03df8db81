// Small games of two rounds, and a search of all their strategies on a grid. Shares no code with the solvers.
import {
  decision,
  type Follower,
  type Game,
  type GameNode,
  type Payoffs,
  type Player,
  seededRandom,
  type Strategy,
  terminal,
} from "@atsg/core";
import { type Room, type WarehouseGame, warehouseGame } from "@atsg/warehouse";

/** The finest grid of `solve` has steps of 1/100, and it tries at most this many strategies. */
const [MOST_STEPS, MOST_POINTS] = [100, 1_500_000];

/** A player's moves so far, each as the number of an infoset and of the action taken there. */
type Path = readonly (readonly [infoset: number, action: number])[];

interface SurveyedInfoset {
  readonly index: number;
  readonly name: string;
  readonly actions: readonly string[];
  readonly path: Path;
}

interface Survey {
  readonly infosets: Record<Player, Map<string, SurveyedInfoset>>;
  readonly leaves: (Record<Player, Path> & { readonly payoffs: Payoffs })[];
}

/** The leader's true probabilities at one infoset, and those that the follower sees. */
interface View {
  readonly real: readonly number[];
  readonly seen: readonly number[];
}

/** Each player picks left or right twice, and neither sees the other. */
export function blindGame(seed: number): Game {
  const random = seededRandom(seed);
  const move = (player: Player, infoset: string, next: (side: string) => GameNode): GameNode =>
    decision(player, infoset, { left: next("L"), right: next("R") });
  const leaf = (): GameNode => terminal(2 * random() - 1, 2 * random() - 1);
  const secondRound = (hers: string, his: string): GameNode =>
    move("leader", hers, () => move("follower", his, leaf));
  return {
    root: move("leader", "first", (hers) => move("follower", "first", (his) => secondRound(hers, his))),
  };
}

/** A defender on a corridor of three targets, each of which the attacker can reach in the second round. */
export function corridorGame(seed: number): WarehouseGame {
  const random = seededRandom(seed);
  const room = (...exits: number[]): Room => ({ exits, interception: { leader: 0.03, follower: -0.03 } });
  const target = (...exits: number[]): Room => ({
    exits,
    interception: { leader: 0.07, follower: -0.1 },
    attack: { leader: -0.6 * random(), follower: 0.03 + 0.6 * random() },
  });
  const rooms = [target(1), target(0, 2), target(1), room(4), room(0, 1, 2)];
  return warehouseGame({ rooms, defenderStart: 0, attackerStart: 3, rounds: 2 });
}

/** The leader's best payoff with probabilities in multiples of 1 / `steps`, against a non-linear follower. */
export const gridSearch = (game: Game, follower: Follower, steps: number): number =>
  bestOnGrid(survey(game.root), follower, steps).value;

/** With this and `solve`, the module is an outside solver of `atsg bench`. */
export const deterministic = true;

/** The best strategy on the finest grid that is quick to search. */
export function solve(game: Game, { follower }: { follower: Follower }): { strategy: Strategy } {
  const surveyed = survey(game.root);
  const sizes = [...surveyed.infosets.leader.values()].map(({ actions }) => actions.length);
  const points = (steps: number): number =>
    sizes.reduce((product, size) => product * splits(steps, size).length, 1);
  let steps = 1;
  while (steps < MOST_STEPS && points(steps + 1) <= MOST_POINTS) steps++;
  return bestOnGrid(surveyed, follower, steps);
}

function bestOnGrid(
  { infosets, leaves }: Survey,
  follower: Follower,
  steps: number,
): { value: number; strategy: Strategy } {
  const replies = repliesOf(infosets.follower).map((reply) =>
    leaves.filter((leaf) => leaf.follower.every(([name, action]) => reply[name] === action)),
  );
  const view = (real: number[]): View => ({ real, seen: follower.perceive(real) });
  const hers = [...infosets.leader.values()];
  const grids = hers.map(({ actions }) =>
    splits(steps, actions.length).map((counts) => view(counts.map((count) => count / steps))),
  );
  const unreached = hers.map(({ actions }) => view(actions.map(() => 1 / actions.length)));
  const chosen: View[] = [];
  let best = { value: -Infinity, chosen };
  visit(0);
  const strategy = Object.fromEntries(
    hers.map(({ name, actions }, index) => [
      name,
      Object.fromEntries(actions.map((action, place) => [action, best.chosen[index].real[place]])),
    ]),
  );
  return { value: best.value, strategy };

  function visit(index: number): void {
    if (index === hers.length) {
      const value = worth();
      if (value > best.value) best = { value, chosen: [...chosen] };
      return;
    }
    const reached = hers[index].path.every(([at, action]) => chosen[at].real[action] > 0);
    for (chosen[index] of reached ? grids[index] : [unreached[index]]) visit(index + 1);
  }

  function worth(): number {
    let most = -Infinity;
    let value = -Infinity;
    for (const met of replies) {
      let leader = 0;
      let perceived = 0;
      for (const { leader: path, payoffs } of met) {
        let real = 1;
        let seen = 1;
        for (const move of path) {
          real *= chosen[move[0]].real[move[1]];
          seen *= chosen[move[0]].seen[move[1]];
        }
        leader += real * payoffs.leader;
        perceived += seen * payoffs.follower;
      }
      if (perceived > most + 1e-12) [most, value] = [perceived, leader];
      else if (perceived > most - 1e-12) value = Math.max(value, leader);
    }
    return value;
  }
}

/** Numbers each player's infosets, and lists the leaves with both players' moves as [infoset, action]. */
function survey(root: GameNode): Survey {
  const { infosets, leaves }: Survey = { infosets: { leader: new Map(), follower: new Map() }, leaves: [] };
  const walk = (node: GameNode, moves: Record<Player, Path>): void => {
    if (node.kind === "terminal") return void leaves.push({ ...moves, payoffs: node.payoffs });
    if (node.kind === "chance") throw new Error("the grid search takes no game with chance");
    const { player, infoset, actions } = node;
    const known = infosets[player];
    if (!known.has(infoset))
      known.set(infoset, { index: known.size, name: infoset, actions, path: moves[player] });
    actions.forEach((_, action) =>
      walk(node.child(action), {
        ...moves,
        [player]: [...moves[player], [known.get(infoset)!.index, action]],
      }),
    );
  };
  walk(root, { leader: [], follower: [] });
  return { infosets, leaves };
}

/** The follower's pure replies, as the action at each infoset that they reach. */
function repliesOf(infosets: Map<string, SurveyedInfoset>): (number | undefined)[][] {
  let replies: (number | undefined)[][] = [[]];
  for (const { actions, path } of infosets.values()) {
    replies = replies.flatMap((reply) =>
      path.every(([at, action]) => reply[at] === action)
        ? actions.map((_, action) => [...reply, action])
        : [[...reply, undefined]],
    );
  }
  return replies;
}

/** All ways to write `total` as a sum of `parts` whole numbers. */
function splits(total: number, parts: number): number[][] {
  if (parts === 1) return [[total]];
  return Array.from({ length: total + 1 }, (_, first) =>
    splits(total - first, parts - 1).map((rest) => [first, ...rest]),
  ).flat();
}
