// The boundary to the WebAssembly in ../kernel: its functions with their types, and its memory.
import { TooLargeError } from "@atsg/core";
import { kernelMemory } from "@atsg/core/solver";
import type { Graph, Lists, Sights } from "./graph.js";
import { kernelOn } from "./kernel-code.js";
import type { Roster } from "./nights/roster.js";

/** Where a table lies in the kernel's memory. */
export type Address = number & { readonly isAddress: true };

/** The functions of kernel/index.ts. Each is described where it is defined. */
interface Routines {
  reserve(bytes: number): Address;
  release(address: Address): void;
  bytesMissed(): number;
  useShift(rounds: number, rooms: number, spots: number, guards: number, first: Address, to: Address): void;
  usePlan(nights: number, steps: Address, probabilities: Address, chances: Address): void;
  listRisks(sights: Address, thiefMoves: number, levels: number): void;
  survivalOf(attack: Address): number;
  surviveExactly(numbers: Address, round: number, move: number): void;
  useWays(
    entering: Address,
    from: Address,
    outside: Address,
    leaving: Address,
    to: Address,
    exits: Address,
  ): void;
  layWays(seed: number, impatience: number, whim: number): void;
  useBeam(width: number, depth: number): void;
  findAttack(attack: Address, room: number, stay: number, takes: number): number;
  usePool(
    attacks: Address,
    count: number,
    stakes: Address,
    costs: Address,
    otherTerms: number,
    posts: Address,
    from: number,
    to: number,
  ): void;
  rerouteGuard(
    night: number,
    guard: number,
    start: number,
    tasks: Address,
    count: number,
    effort: number,
  ): number;
}

/** The first memory's bytes, and the most. Addresses must fit into a signed integer. Bytes that are never written cost nothing. */
const BYTES = { first: 2 ** 24, most: 2 ** 31 - 2 ** 16 };

/** One thread's kernel, for one shift. It does one job at a time. */
export class Kernel {
  routines!: Routines;
  private buffer!: ArrayBuffer;
  /** Where the tables of a job begin. */
  private bottom!: Address;

  constructor(readonly graph: Graph) {
    this.open(BYTES.first);
  }

  /** Runs a job, whose tables last until the next. If they do not fit, the job starts again in a larger memory. */
  run<Result>(job: () => Result): Result {
    for (;;) {
      this.routines.release(this.bottom);
      try {
        return job();
      } catch (error) {
        const missed = this.routines.bytesMissed();
        if (missed === 0) throw error;
        this.open(Math.max(missed, Math.min(4 * missed, BYTES.most)));
      }
    }
  }

  /** Copies numbers into the memory, and gives a view of the copy. */
  ints(numbers: ArrayLike<number>): Int32Array {
    const copy = new Int32Array(this.buffer, this.routines.reserve(4 * numbers.length), numbers.length);
    copy.set(numbers);
    return copy;
  }

  doubles(numbers: ArrayLike<number>): Float64Array {
    const copy = new Float64Array(this.buffer, this.routines.reserve(8 * numbers.length), numbers.length);
    copy.set(numbers);
    return copy;
  }

  lists({ starts, items }: Lists): Address {
    return at(this.ints([at(this.ints(starts)), at(this.ints(items))]));
  }

  /** Copies a plan in, and gives a view of the copy's steps. */
  usePlan({ steps, probabilities }: Roster, { chances }: Sights = this.graph.sights): Int32Array {
    const copy = this.ints(steps);
    this.routines.usePlan(
      probabilities.length,
      at(copy),
      at(this.doubles(probabilities)),
      at(this.doubles(chances)),
    );
    return copy;
  }

  /** Copies a plan in, and lists which nights may catch each move of the thief. */
  useRisks(roster: Roster, sights: Sights = this.graph.sights): void {
    this.usePlan(roster, sights);
    this.routines.listRisks(this.lists(sights), this.graph.thief.to.length, sights.chances.length);
  }

  private open(bytes: number): void {
    const memory = bytes <= BYTES.most ? memoryOf(bytes) : undefined;
    if (!memory) {
      throw new TooLargeError(
        `planning this shift needs more than the ${Math.round(Math.min(bytes, BYTES.most) / 2 ** 20)} MB ` +
          "that a thread can have here; use longer rounds, fewer rooms or a plan of fewer nights",
      );
    }
    const { rounds, spots, guards, guard, tables } = this.graph;
    this.routines = kernelOn(memory) as Routines;
    this.buffer = memory.buffer;
    this.routines.useShift(
      rounds,
      tables.rooms,
      spots,
      guards,
      at(this.ints(guard.first)),
      at(this.ints(guard.to)),
    );
    this.bottom = this.routines.reserve(0);
  }
}

/** The address of an entry of a table in the kernel's memory. */
export function at(table: Int32Array | Float64Array, index = 0): Address {
  return (table.byteOffset + index * table.BYTES_PER_ELEMENT) as Address;
}

function memoryOf(bytes: number): WebAssembly.Memory | undefined {
  try {
    return kernelMemory(bytes);
  } catch (error) {
    if (error instanceof RangeError) return undefined;
    throw error;
  }
}
