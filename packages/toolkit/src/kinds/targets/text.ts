// A target table and its answer, for people.
import type { TargetGame } from "@atsg/games";
import { formatAmount, formatCount } from "../../wording/numbers.js";
import { riskRows } from "../../wording/risk-rows.js";
import type { Section } from "../../wording/section.js";
import type { KindFacts, OpenedGame, Risk } from "../kind.js";

/** The table as it was read. */
export function tableFacts({ game }: OpenedGame<TargetGame>): KindFacts {
  const { targets } = game.table;
  const nodeCount = game.nodeCount();
  return {
    data: { nodeCount, guards: game.guards, targets },
    summary: [
      ["Targets", formatCount(targets.length)],
      ["Guards", formatCount(game.guards)],
      ["Nodes", formatCount(nodeCount)],
    ],
    sections: [
      {
        type: "table",
        columns: [
          "Target",
          "Defender covered",
          "Defender uncovered",
          "Attacker covered",
          "Attacker uncovered",
        ],
        align: "lr",
        rows: targets.map(({ name, covered, uncovered }) => [
          name,
          ...[covered.leader, uncovered.leader, covered.follower, uncovered.follower].map(formatAmount),
        ]),
      },
    ],
  };
}

/** How often each target has a guard, and what an attack on it is then worth to each side. */
export function coverageText({ table }: TargetGame, coverage: Readonly<Record<string, number>>): Section[] {
  const rows = table.targets.map(({ name, covered, uncovered }) => {
    const probability = coverage[name];
    const values = (["leader", "follower"] as const).map((player) =>
      formatAmount(probability * covered[player] + (1 - probability) * uncovered[player]),
    );
    return [name, { probability }, ...values];
  });
  const columns = ["Target", "Guarded", "If attacked, defender gets", "Attacker gets"];
  return [{ type: "table", heading: "Coverage", columns, align: "lr", rows }];
}

/** The expected attack and what comes of it. An attacker who chooses at random has a chance for each target. */
export function attackText(terms: {
  readonly attack: string;
  readonly attackChances?: Readonly<Record<string, number>>;
  readonly risk: Risk;
}): Section[] {
  const { attack, attackChances, risk } = terms;
  const rows: [string, string][] = [
    ...riskRows(risk),
    [`${attackChances ? "Likeliest" : "Expected"} target`, attack],
  ];
  const safety: Section = { type: "facts", heading: "How safe is it?", rows };
  if (!attackChances) return [safety];
  const chances = Object.entries(attackChances)
    .sort(([, one], [, other]) => other - one)
    .map(([name, probability]) => [{ probability }, name]);
  const columns = ["Chance", "Target"];
  return [
    safety,
    { type: "list", heading: "Where he strikes", noun: "target", columns, align: "rl", rows: chances },
  ];
}
