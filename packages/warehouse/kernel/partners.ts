// For each of some patrols, the attack of a region that is worth the most against it.
import { Doubles, Ints, Records } from "../../core/kernels/block";
import { contactsOfTeam } from "./contacts";
import { Routes } from "./routes";
import { his, rules, Worth } from "./rules";

/**
 * Writes by patrol, rounds played and place the most that is still to be had in `values`, and the step that gets it in `chosen`.
 * `worths` are by place. The other two arrays are scratch space, for a number by step.
 */
export function walkBackAll(
  patrols: Routes,
  region: Ints,
  worths: Records<Worth>,
  values: Doubles,
  chosen: Ints,
  stakes: Doubles,
  met: Ints,
): void {
  const size = his.size;
  const cells = (rules.rounds + 1) * size;
  const firstStep = his.firstMove;
  const destination = his.destination;
  values.clear(cells * patrols.count);
  for (let round = rules.rounds - 1; round >= 0; round--) {
    const allowed = region.from(round * size);
    patrols.begin(round);
    for (let members = patrols.next(); members > 0; members = patrols.next()) {
      weighSteps(patrols.shared, patrols.width, worths, stakes, met);
      for (let place = 0; place < size; place++) {
        if (round === 0 ? place !== rules.start : !allowed[place - size] || his.ends[place]) continue;
        for (let member = 0; member < members; member++) {
          const here = patrols.members[member] * cells + round * size;
          let most = -Infinity;
          let best = -1;
          for (let step = firstStep[place], end = firstStep[place + 1]; step < end; step++) {
            if (!allowed[destination[step]]) continue;
            const value = stakes[step] + (met[step] ? 0 : values[here + size + destination[step]]);
            if (value <= most) continue;
            most = value;
            best = step;
          }
          values[here + place] = most;
          chosen[here + place] = best;
        }
      }
    }
  }
}

/** Writes by step what a round against a team is worth, and 1 if he is caught in it. */
function weighSteps(team: Ints, guards: i32, worths: Records<Worth>, stakes: Doubles, met: Ints): void {
  stakes.clear(his.moves);
  met.clear(his.moves);
  for (let contact = contactsOfTeam(team, guards, false) - 1; contact >= 0; contact--) {
    const step = rules.contacts[contact];
    met[step] = rules.met[contact];
    stakes[step] = worths[his.destination[step]].of(met[step], rules.seen[contact], rules.masses[team[0]]);
  }
}
