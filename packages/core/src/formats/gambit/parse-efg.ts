import type { GameNode, Player } from "../../game/game.js";
import type { Payoffs } from "../../game/payoffs.js";
import { MAX_NODES } from "../../sequence-form/sequence-form.js";
import { distinctNames } from "../labels.js";
import {
  byRole,
  type GameNames,
  type ParsedGame,
  type ParseOptions,
  type Roles,
  rolesOf,
} from "../named-game.js";
import { payoffFault } from "../numbers.js";
import { tooManyNodes } from "../size.js";
import { type DeclaredInfoset, Infosets, Outcomes } from "./declarations.js";
import { readPrologue } from "./prologue.js";
import { type Move, StoredTree } from "./stored-tree.js";
import { Tokens } from "./tokens.js";

/** Reads a Gambit extensive-form file. An `InputError` gives the line and the cause. */
export function parseEfg(text: string, options: ParseOptions = {}): ParsedGame {
  const roles = rolesOf(options);
  const tokens = new Tokens(text);
  const names = readPrologue(tokens, "efg", roles);
  const comment = tokens.optionalLabel() ?? "";
  const { root, size, warnings } = new TreeReader(tokens, roles, names.players).read();
  const reading = `a Gambit tree of ${size.toLocaleString("en")} node${size === 1 ? "" : "s"}`;
  return { ...names, comment, reading, warnings, root, nodeCount: () => size };
}

/** A player's latest move on the way to a node. */
interface LastMove {
  readonly infoset: DeclaredInfoset;
  readonly action: number;
}

/** What the way from the root to a node has brought. */
interface History {
  readonly lastMoves: Readonly<Partial<Record<Player, LastMove>>>;
  /** Outcomes on inner nodes add up. */
  readonly payoffs: Payoffs;
}

/** An inner node whose children are still being read. */
interface OpenNode extends History {
  readonly node: number;
  readonly infoset: DeclaredInfoset;
  readonly player?: Player;
  next: number;
}

const NODE_TYPES = ["c", "p", "t"] as const;

/** Reads the nodes, which are listed depth first. */
class TreeReader {
  private readonly tree = new StoredTree<DeclaredInfoset>();
  private readonly open: OpenNode[] = [];
  private readonly infosets: Record<Player | "chance", Infosets>;
  private readonly outcomes: Outcomes;
  /** By infoset, its player's latest move before its first node. */
  private readonly recalled = new Map<DeclaredInfoset, LastMove | undefined>();

  constructor(
    private readonly tokens: Tokens,
    private readonly roles: Roles,
    players: GameNames["players"],
  ) {
    this.infosets = {
      leader: new Infosets(tokens, players.leader),
      follower: new Infosets(tokens, players.follower),
      chance: new Infosets(tokens),
    };
    this.outcomes = new Outcomes(tokens);
  }

  read(): { root: GameNode; size: number; warnings: string[] } {
    const { tree, open, tokens } = this;
    this.readNode({ lastMoves: {}, payoffs: { leader: 0, follower: 0 } });
    for (let parent = open.at(-1); parent; parent = open.at(-1)) {
      const { node, infoset, player, lastMoves, payoffs } = parent;
      const action = parent.next++;
      if (parent.next === infoset.actions.length) open.pop();
      tree.link(node, action);
      this.readNode(
        player ? { lastMoves: { ...lastMoves, [player]: { infoset, action } }, payoffs } : parent,
      );
    }
    if (!tokens.at("end")) throw tokens.unexpected("the end of the file, as every action has its subtree");
    const moves = movesOf(this.infosets);
    return {
      root: tree.root((infoset) => moves.get(infoset) as Move),
      size: tree.size,
      warnings: this.infosets.chance.warnings(),
    };
  }

  private readNode({ lastMoves, payoffs: before }: History): void {
    const { tokens, tree } = this;
    if (tree.size === MAX_NODES) throw tooManyNodes(tokens.line());
    const { offset } = tokens;
    const type = tokens.word(NODE_TYPES, "a node (c, p or t)");
    tokens.label("the node's name");
    const player = type === "p" ? this.readPlayer() : undefined;
    const infoset = type === "t" ? undefined : this.infosets[player ?? "chance"].read();
    if (player && infoset) this.checkRecall(player, infoset, lastMoves[player], offset);

    const { leader, follower } = byRole(this.roles, ...this.outcomes.read());
    const payoffs = { leader: before.leader + leader, follower: before.follower + follower };
    const fault = payoffFault(payoffs.leader) ?? payoffFault(payoffs.follower);
    if (fault) throw tokens.fault(`with the outcomes above it, ${fault}`, offset);
    if (!infoset) return tree.addLeaf(payoffs);
    this.open.push({ node: tree.size, infoset, player, lastMoves, payoffs, next: 0 });
    tree.addInner(infoset, infoset.actions.length);
  }

  private readPlayer(): Player {
    return this.roles[Number(this.tokens.word(["1", "2"], "the player's number, 1 or 2")) - 1];
  }

  /** The sequence form checks this too, but cannot tell the line. */
  private checkRecall(
    player: Player,
    infoset: DeclaredInfoset,
    last: LastMove | undefined,
    offset: number,
  ): void {
    if (!this.recalled.has(infoset)) this.recalled.set(infoset, last);
    const first = this.recalled.get(infoset);
    if (first?.infoset === last?.infoset && first?.action === last?.action) return;
    throw this.tokens.fault(
      `imperfect recall: ${this.infosets[player].describe(infoset)} is reached here and on ` +
        `${this.tokens.line(infoset.offset)} after different moves of that player, who would have to forget them`,
      offset,
    );
  }
}

/** Names can be made distinct only once all of them are known. */
function movesOf(infosets: Record<Player | "chance", Infosets>): Map<DeclaredInfoset, Move> {
  const moves = new Map<DeclaredInfoset, Move>();
  for (const infoset of infosets.chance.declared.values()) {
    moves.set(infoset, { kind: "chance", probabilities: infoset.probabilities, labels: infoset.actions });
  }
  for (const player of ["leader", "follower"] as const) {
    const declared = [...infosets[player].declared.values()];
    const names = distinctNames(
      declared.map(({ label }) => label),
      declared.map(({ number }) => number),
    );
    declared.forEach((infoset, index) => {
      moves.set(infoset, {
        kind: "decision",
        player,
        infoset: names[index],
        actions: distinctNames(infoset.actions),
      });
    });
  }
  return moves;
}
