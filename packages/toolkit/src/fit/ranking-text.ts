import { counted, listed } from "../wording/numbers.js";
import type { Section } from "../wording/section.js";
import type { RankedModel } from "./ranking.js";
import type { Fit } from "./record.js";

/** A lead of fewer standard errors than this may be luck. */
const CLEAR_LEAD = 2;

const NAMES: Record<RankedModel["model"], string> = {
  random: "random choice",
  quantal: "quantal response",
  anchoring: "anchoring (eq. 10)",
  "nonlinear-anchoring": "anchoring (eq. 9)",
  suqr: "SUQR",
  prospect: "prospect theory",
};

/** The models by how well they predict, and what to make of the order. */
export function rankingText({ models, heldOut, enoughData }: Fit): Section[] {
  const [winner, ...others] = models;
  const leadOver = (model: RankedModel): number =>
    Math.max(0, winner.heldOutLogLikelihood - model.heldOutLogLikelihood);
  const close = others.filter((model) => leadOver(model) <= CLEAR_LEAD * (model.standardError ?? Infinity));
  const rivals = listed(
    close.map(({ model }) => NAMES[model]),
    "and",
  );
  const lead = close.length === 0 ? "by a clear lead" : `but its lead over ${rivals} may be luck`;
  const verdict = `The winner is ${NAMES[winner.model]}, ${lead}.`;
  const held = heldOut.byParticipant ? "the participants" : "the attacks";
  return [
    {
      type: "table",
      heading: "Which model predicts attacks that it was not fitted to (a log-likelihood nearer 0 is better)",
      columns: ["Model", "Fitted as", "held out", "behind by"],
      align: "llr",
      rows: models.map((model) => [
        NAMES[model.model],
        parametersOf(model),
        model.heldOutLogLikelihood.toFixed(2),
        model.standardError === null
          ? ""
          : `${leadOver(model).toFixed(1)} ± ${model.standardError.toFixed(1)}`,
      ]),
    },
    {
      type: "text",
      lines: [
        `Each model was fitted ${counted(heldOut.folds, "time")}, leaving out another part of ${held}, and judged on that part.`,
        enoughData ? verdict : "With so few attacks or people, this order may be luck.",
      ],
    },
  ];
}

/** The commands that plan for the winner. */
export function winnerText({ models, games, enoughData }: Fit): Section {
  const heading = `To plan for the ${enoughData ? "winner" : "first model so far"}, ${NAMES[models[0].model]}`;
  return { type: "text", heading, lines: games.map(({ winnerCommand }) => winnerCommand) };
}

function parametersOf({ model, follower: { alpha, lambda, parameters } }: RankedModel): string {
  const values = { ...parameters, α: model.endsWith("anchoring") ? alpha : undefined, λ: lambda };
  return Object.entries(values)
    .flatMap(([name, value]) => (value === undefined ? [] : `${name} ${Number(value.toPrecision(3))}`))
    .join(", ");
}
