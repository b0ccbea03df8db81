import { counted, formatAmount } from "../wording/numbers.js";
import type { Section } from "../wording/section.js";
import type { Mean } from "./plan-payoffs.js";
import { rankingText, winnerText } from "./ranking-text.js";
import type { Fit } from "./record.js";
import { FEWEST_FOR_INTERVAL } from "./support.js";

const formatAlpha = (alpha: number): string => alpha.toFixed(3);
const formatLambda = (lambda: number): string => String(Number(lambda.toPrecision(3)));

/** A fit for a person to read. It ends with the command to run next. */
export function fitText(fit: Fit): Section[] {
  const { games, alphaInterval } = fit;
  const [low, high] = alphaInterval.map(formatAlpha);
  const lambda = fit.lambdaUnbounded ? "no upper limit" : formatLambda(fit.lambda);
  return [
    {
      type: "facts",
      rows: [
        [
          "Observations",
          `${fit.observations.toLocaleString("en")} in ${games.length === 1 ? games[0].name : counted(games.length, "game")}`,
        ],
        [
          "Anchoring α",
          fit.tellsAlpha
            ? `${formatAlpha(fit.alpha)}, with a 95% interval from ${low} to ${high}`
            : fit.observations < FEWEST_FOR_INTERVAL
              ? "unclear: there are too few attacks"
              : `unclear: the 95% interval runs from ${low} to ${high}`,
        ],
        ["Precision λ", `${lambda} (0 is random choice; the higher, the fewer mistakes)`],
        ["Slack", `${formatAmount(fit.slack)}: the perceived payoff that an attacker gave up, on average`],
      ],
    },
    { type: "text", lines: fit.notes },
    ...rankingText(fit),
    plansTable(fit),
    {
      type: "text",
      heading: "To plan with a guarantee, for this α and slack",
      lines: games.map(({ command }) => command),
    },
    winnerText(fit),
  ];
}

function plansTable({ plans, games }: Fit): Section {
  const several = games.length > 1;
  const anyRecorded = plans.some(({ recorded }) => recorded);
  const span = (interval: Mean["interval"]): string => interval?.map(formatAmount).join(" to ") ?? "too few";
  return {
    type: "table",
    heading: "What each plan earns against these attackers",
    columns: [
      several ? "Game and plan" : "Plan",
      "attacks",
      "mean",
      "95% interval",
      ...(anyRecorded ? ["as played"] : []),
    ],
    align: "lr",
    rows: plans.map(({ game, name, observations, meanPayoff, interval, recorded }) => [
      several ? `${game ?? "all games"}: ${name}` : name,
      observations.toLocaleString("en"),
      formatAmount(meanPayoff),
      span(interval),
      ...(anyRecorded ? [recorded ? formatAmount(recorded.mean) : ""] : []),
    ]),
  };
}
