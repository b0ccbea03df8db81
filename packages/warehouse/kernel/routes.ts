// Some patrols or some attacks, as src/oracles/routes.ts lays them out. Many make the same moves in a round, so they are
// taken in *groups*, and what the rules say of a group is worked out once.
import { Ints } from "./arrays";
import { hers, his, rules } from "./rules";

@unmanaged
export class Routes {
  count: i32;
  /** The moves that a route makes in a round: one for each guard, or for an attack one. */
  width: i32;
  areAttacks: i32;
  /** By route and round. An attack that is over has -1. */
  moves: Ints;
  /** The routes of the group at hand, in rising order. */
  members: Ints;
  /** By route, the next that has the same first move, or -1. `rules.firstRoute` has by move the first that is still to come. */
  links: Ints;
  round: i32;
  firstMove: i32;

  @inline
  movesOf(route: i32, round: i32): Ints {
    return changetype<Ints>(this.moves.address((route * rules.rounds + round) * this.width));
  }

  /** The moves of the group at hand. */
  @inline
  get shared(): Ints {
    return this.movesOf(this.members[0], this.round);
  }

  /** Makes ready for the groups of a round. */
  begin(round: i32): void {
    const firstRoute = rules.firstRoute;
    memory.fill(firstRoute.address(0), 255, 4 * (this.areAttacks ? his.moves : hers.moves));
    for (let route = this.count - 1; route >= 0; route--) {
      const move = this.movesOf(route, round)[0];
      if (move < 0) continue;
      this.links[route] = firstRoute[move];
      firstRoute[move] = route;
    }
    this.round = round;
    this.firstMove = 0;
  }

  /** Goes to the next group, and returns its size; 0 after the last. */
  next(): i32 {
    const end = this.areAttacks ? his.moves : hers.moves;
    let move = this.firstMove;
    while (move < end && rules.firstRoute[move] < 0) move++;
    if (move === end) return 0;
    this.firstMove = move;
    const model = this.movesOf(rules.firstRoute[move], this.round);
    let size = 0;
    for (
      let link = rules.firstRoute.address(move), route = load<i32>(link);
      route >= 0;
      route = load<i32>(link)
    ) {
      const moves = this.movesOf(route, this.round);
      let same = 1;
      while (same < this.width && moves[same] === model[same]) same++;
      if (same < this.width) link = this.links.address(route);
      else store<i32>(link, this.links[(this.members[size++] = route)]);
    }
    return size;
  }
}
