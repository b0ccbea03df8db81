import type { Infoset } from "@atsg/core/solver";
import { type Floor, openTo } from "./floor.js";
import { combinations, TeamPlans } from "./team-plans.js";

/** The name of the infoset at which the plan chooses where the guards start. */
const START = "(start)";

/** The choices at an infoset of the defender: for each action, its name and the rooms that it sends guards to. */
interface Menu {
  readonly actions: readonly string[];
  readonly rooms: readonly (readonly number[])[];
}

/** Menus are made anew once this many actions are stored, so that a long search does not fill the memory. */
const MAX_STORED_ACTIONS = 500_000;

/** The defender's own tree. Infosets with the same guards in the same rooms share one menu. */
export class TeamTree {
  readonly plans: TeamPlans;
  readonly root: TeamInfoset;
  private readonly labels: readonly string[];
  private readonly menus = new Map<string | number, Menu>();
  private stored = 0;

  constructor(readonly floor: Floor) {
    this.plans = new TeamPlans(floor);
    // A large team's strategy has very many infosets, so their names give the rooms' numbers to stay short.
    this.labels = this.plans.movesTogether ? floor.labels : floor.labels.map((_, room) => String(room));
    this.root = new TeamInfoset(this, floor.starts ? 0 : -1, floor.starts ?? [], []);
  }

  label(rooms: readonly number[]): string {
    return rooms.map((room) => this.labels[room]).join(this.floor.separators.guards);
  }

  /** The moves of the guards who stand in these rooms. The room -1 stands for a guard who has yet to start. */
  menu(rooms: readonly number[]): Menu {
    const key = rooms.length === 1 ? rooms[0] : rooms.join();
    let menu = this.menus.get(key);
    if (!menu) {
      const { moves } = this.floor;
      const reached = combinations(rooms.map((room) => moves[room] ?? [...moves.keys()]));
      menu = { rooms: reached, actions: reached.map((next) => this.label(next)) };
      if ((this.stored += reached.length) > MAX_STORED_ACTIONS) {
        this.menus.clear();
        this.stored = 0;
      }
      this.menus.set(key, menu);
    }
    return menu;
  }
}

/** The guards' routes so far, which is all that the defender knows. */
export class TeamInfoset implements Infoset {
  private knownName?: string;
  private knownMenu?: Menu;

  constructor(
    private readonly tree: TeamTree,
    /** The rounds played, or -1 while the starts are being chosen. */
    readonly round: number,
    /** Where the guards stand after those rounds. */
    readonly rooms: readonly number[],
    /** In a large team, where the first guards have already chosen to go next. */
    private readonly chosen: readonly number[],
    /** The infoset at which the round before was settled. */
    readonly previous?: TeamInfoset,
  ) {}

  get name(): string {
    return (this.knownName ??=
      this.chosen.length === 0
        ? this.history()
        : this.history() + this.separator + this.tree.label(this.chosen));
  }

  get actions(): readonly string[] {
    return this.menu.actions;
  }

  /** Where all the guards stand after an action, or nothing if some of them have yet to choose. */
  roomsAfter(action: number): readonly number[] | undefined {
    const rooms = this.chosenAfter(action);
    return rooms.length === this.tree.floor.guards ? rooms : undefined;
  }

  after(action: number): readonly TeamInfoset[] {
    const { tree, round } = this;
    const chosen = this.chosenAfter(action);
    if (chosen.length < tree.floor.guards)
      return [new TeamInfoset(tree, round, this.rooms, chosen, this.previous)];
    if (round + 1 === tree.floor.rounds) return [];
    return [new TeamInfoset(tree, round + 1, chosen, [], round < 0 ? undefined : this)];
  }

  private get separator(): string {
    return this.tree.floor.separators.rounds;
  }

  /** The guards' rooms, round by round. */
  private history(): string {
    if (this.round < 0) return START;
    const { previous } = this;
    const now = this.tree.label(this.rooms);
    if (!previous) return now;
    // The infoset before names its history and, in a large team, all the guards but the last.
    if (previous.chosen.length === 0) return previous.name + this.separator + now;
    return previous.name + this.tree.floor.separators.guards + this.tree.label(this.rooms.slice(-1));
  }

  private chosenAfter(action: number): readonly number[] {
    const rooms = this.menu.rooms[action];
    return this.chosen.length === 0 ? rooms : [...this.chosen, ...rooms];
  }

  private get menu(): Menu {
    return (this.knownMenu ??= this.tree.menu(this.choosers()));
  }

  private choosers(): readonly number[] {
    const { plans, floor } = this.tree;
    if (this.round < 0) return new Array<number>(plans.startsTogether ? floor.guards : 1).fill(-1);
    return plans.movesTogether ? this.rooms : [this.rooms[this.chosen.length]];
  }
}

/** The attacker's route so far, which is all that he knows. */
export class AttackerInfoset implements Infoset {
  /** The rounds played. */
  readonly round: number;
  private knownName?: string;
  private knownActions?: readonly string[];

  constructor(
    private readonly floor: Floor,
    readonly place = floor.attackerStart,
    private readonly previous?: AttackerInfoset,
  ) {
    this.round = previous ? previous.round + 1 : 0;
  }

  get name(): string {
    const { places, separators } = this.floor;
    const { label } = places[this.place];
    return (this.knownName ??= this.previous ? this.previous.name + separators.rounds + label : label);
  }

  get actions(): readonly string[] {
    const { floor } = this;
    return (this.knownActions ??= openTo(floor, this.place, this.round).map(
      (next) => floor.places[next].label,
    ));
  }

  after(action: number): readonly AttackerInfoset[] {
    const { floor } = this;
    const place = floor.places[this.place].next[action];
    const over = this.round + 1 === floor.rounds || floor.places[place].theft;
    return over ? [] : [new AttackerInfoset(floor, place, this)];
  }
}
