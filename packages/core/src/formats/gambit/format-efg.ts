import type { ChanceNode, DecisionNode, Game, GameNode, TerminalNode } from "../../game/game.js";
import { sequenceForm } from "../../sequence-form/sequence-form.js";
import { type GameNames, namesOf, type WarningOptions } from "../named-game.js";
import { formatNumber } from "../numbers.js";
import { LabelWriter } from "./label-writer.js";
import { formatProbabilities } from "./probabilities.js";
import { formatPrologue } from "./prologue.js";
import type { LabelledChance } from "./stored-tree.js";

/**
 * The text of a Gambit extensive-form file, with the leader as player 1. Refuses a tree too large to expand.
 * Names that Gambit would refuse are changed, with a warning.
 */
export function formatEfg(game: Game & Partial<GameNames>, { onWarning }: WarningOptions = {}): string {
  // An invalid game would give a file that cannot be read back.
  sequenceForm(game);
  const names = namesOf(game);
  const labels = new LabelWriter();
  const lines = [formatPrologue("efg", names, labels), labels.text(names.comment), ""];
  const writer = new NodeWriter(labels);
  const waiting: GameNode[] = [game.root];
  for (let node = waiting.pop(); node; node = waiting.pop()) {
    lines.push(writer.line(node));
    if (node.kind === "terminal") continue;
    const { length } = node.kind === "chance" ? node.probabilities : node.actions;
    for (let move = length - 1; move >= 0; move--) waiting.push(node.child(move));
  }
  for (const warning of labels.warnings()) onWarning?.(warning);
  return `${lines.join("\n")}\n`;
}

/** Numbers infosets and outcomes as they first appear. Every line describes them in full, as Gambit's own do. */
class NodeWriter {
  private readonly decisions = { leader: new Map<string, string>(), follower: new Map<string, string>() };
  private readonly outcomes = new Map<string, string>();
  private chanceCount = 0;

  constructor(private readonly labels: LabelWriter) {}

  line(node: GameNode): string {
    if (node.kind === "terminal") return this.terminal(node);
    return node.kind === "chance" ? this.chance(node) : this.decision(node);
  }

  private terminal({ payoffs }: TerminalNode): string {
    const pair = `{ ${formatNumber(payoffs.leader)}, ${formatNumber(payoffs.follower)} }`;
    return numbered(this.outcomes, pair, (number) => `t "" ${number} "" ${pair}`);
  }

  private decision({ player, infoset, actions }: DecisionNode): string {
    const line = (number: number): string =>
      `p "" ${player === "leader" ? 1 : 2} ${number} ${this.labels.label(infoset)} ${this.labels.list(actions)} 0`;
    return numbered(this.decisions[player], infoset, line);
  }

  private chance({ probabilities, labels }: ChanceNode & Partial<LabelledChance>): string {
    const moves = formatProbabilities(probabilities).map(
      (probability, move) => `${this.labels.label(labels?.[move] ?? String(move + 1))} ${probability}`,
    );
    return `c "" ${++this.chanceCount} "" { ${moves.join(" ")} } 0`;
  }
}

/** The line that a key already has, or else a new one with the next number. */
function numbered(lines: Map<string, string>, key: string, make: (number: number) => string): string {
  const line = lines.get(key) ?? make(lines.size + 1);
  lines.set(key, line);
  return line;
}
