import { solve } from "yalps";

/** Both sides' best lotteries in a zero-sum game. `costs` has a row for each attack, and a column for each night. */
export function solveMatrixGame(
  costs: readonly (readonly number[])[],
): { nights: number[]; attacks: number[] } | undefined {
  const all = costs.flat();
  const least = all.reduce((one, other) => Math.min(one, other));
  const span = all.reduce((one, other) => Math.max(one, other)) - least || 1;
  const nights = lotteryOver(costs[0].map((_, night) => costs.map((row) => 1 + (row[night] - least) / span)));
  const attacks = lotteryOver(costs.map((row) => row.map((cost) => 2 - (cost - least) / span)));
  return nights && attacks && { nights, attacks };
}

/** The lottery over some choices whose highest mean cost is least. Each choice has a positive cost in each case. */
function lotteryOver(choices: readonly (readonly number[])[]): number[] | undefined {
  // With the lottery divided by its value, the program is: maximise the sum, while each case costs at most 1.
  const SUM = -1;
  const { status, result, variables } = solve<number, number>({
    direction: "maximize",
    objective: SUM,
    constraints: choices[0].map((_, index) => [index, { max: 1 }]),
    variables: choices.map((costs, choice) => [choice, [[SUM, 1], ...costs.entries()]]),
  });
  if (status !== "optimal") return undefined;
  const lottery = choices.map(() => 0);
  for (const [choice, amount] of variables) lottery[choice] = Math.max(0, amount) / result;
  return lottery;
}
