import { type GameNode, terminal, TooLargeError } from "@atsg/core";
import { ending, type Floor } from "./floor.js";
import { AttackerInfoset, type TeamInfoset, TeamTree } from "./infosets.js";
import { MAX_JOINT_MOVES } from "./team-plans.js";

/** The game as a tree, whose nodes are made on demand. In each round the team moves first, unseen. */
export function treeOf(floor: Floor): GameNode {
  const tree = new TeamTree(floor);
  const root = teamNode(floor, tree.root, new AttackerInfoset(floor));
  if (tree.plans.movesTogether) return root;
  // Anchoring distorts the team's joint move. A tree in which the guards move in turn would be another game.
  const child = (): never => {
    throw new TooLargeError(
      `${floor.guards} guards have more than ${MAX_JOINT_MOVES.toLocaleString("en")} joint moves, too many ` +
        "to list in a tree; branch-price, easg and o2uct need no tree",
    );
  };
  return { ...root, child };
}

function teamNode(
  floor: Floor,
  team: TeamInfoset,
  attacker: AttackerInfoset,
): GameNode & { kind: "decision" } {
  const afterTeam = (action: number): GameNode => {
    const [next] = team.after(action);
    const rooms = team.roomsAfter(action);
    if (!rooms || team.round < 0) return teamNode(floor, next, attacker);
    const afterAttacker = (step: number): GameNode => {
      const { place } = attacker;
      const payoffs = ending(floor, team.rooms, rooms, place, floor.places[place].next[step]);
      if (payoffs) return { kind: "terminal", payoffs };
      return next ? teamNode(floor, next, attacker.after(step)[0]) : terminal(0, 0);
    };
    const { name, actions } = attacker;
    return { kind: "decision", player: "follower", infoset: name, actions, child: afterAttacker };
  };
  return { kind: "decision", player: "leader", infoset: team.name, actions: team.actions, child: afterTeam };
}
