// How play gets to each information set. Many files give theirs a number for a name, which tells a reader nothing.
import type { GameNode, Player, Strategy } from "@atsg/core";

/** A walk of more nodes would hold up the page. */
const MOST_NODES = 200_000;

/** The moves that are kept of a path: its last ones. */
const LONGEST_PATH = 8;

/** One move on the way to an information set. It has several `actions` if the set's nodes differ in it. */
export interface Step {
  readonly mover: Player | "chance";
  readonly actions: Set<string>;
}

export interface Path {
  readonly steps: readonly Step[];
  /** The number of moves before `steps`. */
  readonly skipped: number;
  /** True if the set is also reached by paths of another shape. */
  others: boolean;
}

/** By player, the information sets that play can reach. The walk was cut short unless it is `complete`. */
export type Paths = Record<Player, Map<string, Path>> & { readonly complete: boolean };

interface Visit {
  readonly node: GameNode;
  readonly depth: number;
  readonly moves: readonly { readonly mover: Step["mover"]; readonly action: string }[];
}

/** The paths of all play in which the leader keeps to her strategy. */
export function pathsOf(root: GameNode, strategy: Strategy): Paths {
  const paths = { leader: new Map<string, Path>(), follower: new Map<string, Path>() };
  const visits: Visit[] = [{ node: root, depth: 0, moves: [] }];
  for (const visit of visits) {
    const { node, depth, moves } = visit;
    if (node.kind === "terminal") continue;
    if (visits.length > MOST_NODES) return { ...paths, complete: false };
    const follow = (child: number, mover: Step["mover"], action: string): void =>
      void visits.push({
        node: node.child(child),
        depth: depth + 1,
        moves: [...moves, { mover, action }].slice(-LONGEST_PATH),
      });
    if (node.kind === "chance") {
      node.probabilities.forEach((chance, child) => chance > 0 && follow(child, "chance", `#${child + 1}`));
      continue;
    }
    note(paths[node.player], node.infoset, visit);
    node.actions.forEach((action, child) => {
      if (node.player === "follower" || strategy[node.infoset]?.[action] > 0)
        follow(child, node.player, action);
    });
  }
  return { ...paths, complete: true };
}

function note(paths: Map<string, Path>, infoset: string, { depth, moves }: Visit): void {
  const known = paths.get(infoset);
  if (!known) {
    const steps = moves.map(({ mover, action }) => ({ mover, actions: new Set([action]) }));
    paths.set(infoset, { steps, skipped: depth - moves.length, others: false });
  } else if (
    depth === known.skipped + known.steps.length &&
    moves.every(({ mover }, at) => mover === known.steps[at].mover)
  ) {
    moves.forEach(({ action }, at) => known.steps[at].actions.add(action));
  } else known.others = true;
}
