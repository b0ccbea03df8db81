// A team's patrols, and how safe they keep a floor plan, for people.
import type { Intrusion, TargetRisk, TeamPatrol } from "@atsg/warehouse";
import { type Clock, describeRounds, formatStays } from "../../rota/shift.js";
import { counted, formatAmount, formatShare } from "../../wording/numbers.js";
import { riskRows } from "../../wording/risk-rows.js";
import type { Section } from "../../wording/section.js";
import type { TeamTerms } from "./terms.js";

/** A team's plan can have hundreds of patrols. Nobody reads them: a rota is drawn from them. */
const PATROLS_SHOWN = 5;

/** How to call a floor plan's rooms and rounds. */
export interface Naming<Room> {
  readonly nameOf: (room: Room) => string;
  readonly clock?: Clock;
}

/** The likeliest patrols, with a row for each guard. */
export function patrolsText<Room>(
  patrols: readonly TeamPatrol<Room>[],
  { nameOf }: Naming<Room>,
  whole = false,
): Section[] {
  const shown = whole ? patrols.length : PATROLS_SHOWN;
  const rows = patrols
    .slice(0, shown)
    .flatMap(({ probability, routes }) =>
      routes.map((route, guard) => [
        guard === 0 ? { probability } : "",
        String(guard + 1),
        formatStays(route.map(nameOf)),
      ]),
    );
  const rest = patrols.slice(shown);
  const columns = ["Probability", "Guard", "Route, from the start (×3: three times in a row)"];
  const heading =
    rest.length > 0 ? `Patrols: the likeliest ${PATROLS_SHOWN} of ${patrols.length}` : "Patrols";
  const table: Section = { type: "table", heading, columns, align: "rrl", rows };
  if (rest.length === 0) return [table];
  const share = formatShare(rest.reduce((sum, { probability }) => sum + probability, 0));
  const note = `The plan needs its ${counted(rest.length, "other patrol")} too, on ${share} of nights. Draw a rota from the whole plan.`;
  return [table, { type: "text", lines: [note] }];
}

/** The expected attack and what comes of it, and then how exposed each target is. */
export function safetyText<Room>(
  { risk, targetRisks }: Omit<TeamTerms<Room>, "patrols">,
  attack: Intrusion<Room>,
  naming: Naming<Room>,
): Section[] {
  const heading = "How safe is it?";
  const targets = targetRisks?.some(({ intrusion }) => intrusion) ? [targetsText(targetRisks, naming)] : [];
  if (!attack.strike && risk.capture === 0) {
    const sentence =
      targetRisks && targets.length === 0
        ? "Nothing is stolen: the thief cannot take any target in time."
        : "The thief is deterred: to him no theft looks worth the risk of capture, so he stays away.";
    return [{ type: "text", heading, lines: [sentence] }, ...targets];
  }
  const rows: [string, string][] = [
    ...riskRows(risk),
    ["Expected target", attack.strike ? naming.nameOf(attack.strike.room) : "none; he only walks about"],
    ["His route", describeIntrusion(attack, naming)],
  ];
  return [{ type: "facts", heading, rows }, ...targets];
}

/** The targets in the order of what an attack on each would cost the defender. */
function targetsText<Room>(risks: readonly TargetRisk<Room>[], naming: Naming<Room>): Section {
  return {
    type: "table",
    heading: "If the thief went for each target",
    columns: ["Target", "Loss", "His chance", "His safest route"],
    align: "lrrl",
    rows: risks
      .toSorted((one, other) => other.chance * other.loss - one.chance * one.loss)
      .map(({ room, loss, chance, intrusion }) => [
        naming.nameOf(room),
        formatAmount(loss),
        { probability: chance },
        !intrusion
          ? "none: he cannot take it in time"
          : chance > 0
            ? describeIntrusion(intrusion, naming)
            : "none: he is caught on every route",
      ]),
  };
}

/** The rooms that he passes, and when he is inside: "stairs → treasury ×3 (23:10–23:30)". */
function describeIntrusion<Room>({ route }: Intrusion<Room>, { nameOf, clock }: Naming<Room>): string {
  const inside = route.filter((room) => room !== null);
  const rounds = [Math.max(1, route.length - inside.length), route.length - 1] as const;
  return `${formatStays(inside.map(nameOf))} (${describeRounds(rounds, clock)})`;
}
