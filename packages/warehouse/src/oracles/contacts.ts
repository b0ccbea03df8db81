import type { Rules, TeamMoves } from "./rules.js";

/** The most contacts that are remembered for the guards' moves, and for the attacker's steps. They take 13 bytes each. */
const MOST_REMEMBERED = 1_500_000;

/** What one side does in a round, against those moves of the other side to which it may matter. Each is listed once. */
export interface Contacts {
  readonly moves: Int32Array;
  /** By contact: 1 if he is caught, and the weight that he gives to being caught. */
  readonly met: Uint8Array;
  readonly seen: Float64Array;
}

/** Works out contacts and remembers them, since the routes of a search keep making the same moves. */
export class ContactBook {
  private readonly ofTeams = new Map<number | string, Contacts>();
  private readonly ofSteps = new Map<number | string, Contacts>();
  private remembered = 0;

  constructor(private readonly rules: Rules) {}

  /** A round of a patrol counts in every theft, and in each room that he thinks one of its guards might enter. */
  ofTeam(team: TeamMoves, round: number): Contacts {
    const { rules } = this;
    const { guards } = rules.floor;
    let key = 0;
    for (let at = round * guards; at < (round + 1) * guards; at++)
      key = key * rules.hers.origin.length + team[at];
    const name =
      key <= Number.MAX_SAFE_INTEGER ? key : team.slice(round * guards, (round + 1) * guards).join();
    return this.ofTeams.get(name) ?? this.remember(this.ofTeams, name, this.findForTeam(team, round));
  }

  /**
   * A step counts for a lone guard who could enter its room. If perceived weights do not sum to one, her move changes
   * what his last step seems worth from any room.
   */
  ofStep(step: number, isLast: boolean): Contacts {
    const everywhere = isLast && !this.rules.keepsMass;
    const name = 2 * step + Number(everywhere);
    return this.ofSteps.get(name) ?? this.remember(this.ofSteps, name, this.findForStep(step, everywhere));
  }

  private findForTeam(team: TeamMoves, round: number): Contacts {
    const { rules } = this;
    const { hers, stepsInto, theftSteps, floor, alpha } = rules;
    const rooms = team.slice(round * floor.guards, (round + 1) * floor.guards).flatMap((move) => {
      const from = hers.origin[move];
      return alpha === 0 ? [from, hers.destination[move]] : floor.moves[from];
    });
    return listed(
      new Set([...theftSteps, ...rooms.flatMap((room) => stepsInto[room])]),
      (step) => rules.teamMeets(team, round, step),
      (step, met) => rules.teamSeen(team, round, step, met),
    );
  }

  private findForStep(step: number, everywhere: boolean): Contacts {
    const { rules } = this;
    const near = rules.roomsBefore[rules.entered[step]] ?? [];
    return listed(
      new Set(everywhere ? rules.hers.origin.keys() : near.flatMap((room) => rules.movesFrom[room])),
      (move) => rules.meets(move, step),
      (move) => rules.seen(move, step),
    );
  }

  private remember(
    book: Map<number | string, Contacts>,
    name: number | string,
    contacts: Contacts,
  ): Contacts {
    // An entry has a cost of its own, about that of 40 contacts.
    this.remembered += contacts.moves.length + 40;
    if (this.remembered > MOST_REMEMBERED) {
      this.ofTeams.clear();
      this.ofSteps.clear();
      this.remembered = 0;
    }
    book.set(name, contacts);
    return contacts;
  }
}

function listed(
  moves: ReadonlySet<number>,
  meets: (move: number) => boolean,
  sees: (move: number, met: boolean) => number,
): Contacts {
  const contacts = {
    moves: new Int32Array(moves.size),
    met: new Uint8Array(moves.size),
    seen: new Float64Array(moves.size),
  };
  let index = 0;
  for (const move of moves) {
    const met = meets(move);
    contacts.moves[index] = move;
    contacts.met[index] = Number(met);
    contacts.seen[index++] = sees(move, met);
  }
  return contacts;
}
