// Some patrols or some attacks, as src/oracles/tables/routes.ts lays them out. Many make the same moves in a round, so they are
// taken in *groups*, and what the rules say of a group is worked out once.
import { Ints } from "../../core/kernels/block";
import { rules } from "./rules";

@unmanaged
export class Routes {
  count: i32;
  /** The moves that a route makes in a round: one for each guard, or for an attack one. */
  width: i32;
  areAttacks: bool;
  /** By route and round. An attack that is over has -1. */
  moves: Ints;
  /** The routes of the group at hand, in rising order. */
  members: Ints;
  /** By route, the next that has the same first move, or -1. */
  links: Ints;
  /** For each first move that has groups still to come, its first route; and how many such moves there are. */
  heads: Ints;
  waiting!: i32;
  round!: i32;

  @inline
  movesOf(route: i32, round: i32): Ints {
    return this.moves.from((route * rules.rounds + round) * this.width);
  }

  /** The moves of the group at hand. */
  @inline
  get shared(): Ints {
    return this.movesOf(this.members[0], this.round);
  }

  /** Makes ready for the groups of a round. */
  begin(round: i32): void {
    this.waiting = 0;
    if (this.count === 0) return;
    const heads = this.heads;
    const links = this.links;
    const headOf = rules.headOf;
    const moves = this.movesOf(0, round);
    const stride = rules.rounds * this.width;
    let waiting = 0;
    for (let route = this.count - 1; route >= 0; route--) {
      const move = moves[route * stride];
      if (move < 0) continue;
      // `headOf` is never cleared, so an entry counts only if its head has this move.
      let head = headOf[move];
      const isNew = head >= waiting || moves[heads[head] * stride] !== move;
      if (isNew) headOf[move] = head = waiting++;
      links[route] = isNew ? -1 : heads[head];
      heads[head] = route;
    }
    this.round = round;
    this.waiting = waiting;
  }

  /** Goes to the next group, and returns its size; 0 after the last. */
  next(): i32 {
    if (this.waiting === 0) return 0;
    const members = this.members;
    const links = this.links;
    const head = this.heads.from(this.waiting - 1);
    let size = 0;
    if (this.width === 1) {
      for (let route = head[0]; route >= 0; route = links[route]) members[size++] = route;
      this.waiting--;
      return size;
    }
    const model = this.movesOf(head[0], this.round);
    for (let link = head, route = link[0]; route >= 0; route = link[0]) {
      const moves = this.movesOf(route, this.round);
      let same = 1;
      while (same < this.width && moves[same] === model[same]) same++;
      if (same < this.width) link = links.from(route);
      else link[0] = links[(members[size++] = route)];
    }
    if (head[0] < 0) this.waiting--;
    return size;
  }
}
