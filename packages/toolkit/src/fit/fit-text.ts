import { counted, formatAmount } from "../wording/numbers.js";
import type { Section } from "../wording/section.js";
import type { Estimate } from "./estimates.js";
import type { Mean } from "./plan-payoffs.js";
import type { Fit } from "./record.js";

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
            : `unclear: the 95% interval runs from ${low} to ${high}`,
        ],
        ["Precision λ", `${lambda} (0 is random choice; the higher, the fewer mistakes)`],
        ["Slack", `${formatAmount(fit.slack)}: the perceived payoff that an attacker gave up, on average`],
      ],
    },
    { type: "text", lines: fit.notes },
    modelsTable(fit),
    plansTable(fit),
    { type: "text", heading: "To plan for attackers like these", lines: games.map(({ command }) => command) },
  ];
}

function modelsTable(fit: Fit): Section {
  const { eq9 } = fit;
  const row = (name: string, { alpha, lambda, logLikelihood }: Estimate, isWhole = true): string[] => [
    name,
    lambda > 0 ? formatAlpha(alpha) : "any",
    formatLambda(lambda),
    isWhole ? logLikelihood.toFixed(2) : "see above",
  ];
  return {
    type: "table",
    heading: "How well each attacker fits (a log-likelihood nearer 0 is better)",
    columns: ["An attacker who", "α", "λ", "log-likelihood"],
    align: "lr",
    rows: [
      row("anchors on her last move (eq. 10)", fit),
      ...(eq9 ? [row("anchors on every move (eq. 9)", eq9, eq9.observations === fit.observations)] : []),
      row("is rational, but errs", fit.rational),
      row("chooses at random", fit.random),
    ],
  };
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
