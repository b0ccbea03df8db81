// The WebAssembly in ../kernel, with a shift in its memory.
import { TooLargeError } from "@atsg/core";
import type { Graph, Lists, Sights } from "./graph.js";
import {
  AttackRecord,
  type Ints,
  Kernel as Bindings,
  ListsRecord,
  type Located,
  PlanRecord,
  type RisksRecord,
} from "./kernel-bindings.js";
import type { Roster } from "./nights/roster.js";

/** The first memory's bytes, and the most. Addresses must fit into a signed integer. Bytes that are never written cost nothing. */
const BYTES = { first: 2 ** 24, most: 2 ** 31 - 2 ** 16 };

/** One thread's kernel, for one shift. It does one job at a time. */
export class Kernel extends Bindings {
  /** Where the blocks of a job begin. */
  private readonly bottom?: Located;

  constructor(readonly graph: Graph) {
    super();
    this.replaceMemory(BYTES.first);
    const { rounds, spots, guards, guard, tables } = graph;
    const [firstMove, moveEnd] = [this.intsOf(guard.first), this.intsOf(guard.to)];
    this.shift.assign({ rounds, rooms: tables.rooms, spots, guards, firstMove, moveEnd });
    this.bottom = this.top;
  }

  /** Runs a job, whose blocks last until the next. If they do not fit, the job starts again in a larger memory. */
  run<Result>(job: () => Result): Result {
    for (;;) {
      this.release(this.bottom!);
      try {
        return job();
      } catch (error) {
        const needed = this.exports.bytesNeeded();
        if (needed === 0) throw error;
        this.release(this.bottom!);
        this.replaceMemory(Math.max(needed, Math.min(4 * needed, BYTES.most)));
      }
    }
  }

  listsOf({ starts, items }: Lists): ListsRecord {
    return this.record(ListsRecord, { starts: this.intsOf(starts), items: this.intsOf(items) });
  }

  /** Copies a plan in. `steps` is the copy, which the kernel may change. */
  planOf(
    { steps, probabilities }: Roster,
    { chances }: Sights = this.graph.sights,
  ): { plan: PlanRecord; steps: Ints } {
    const copy = this.intsOf(steps);
    const plan = this.record(PlanRecord, {
      nights: probabilities.length,
      steps: copy,
      probabilities: this.doublesOf(probabilities),
      chances: this.doublesOf(chances),
    });
    return { plan, steps: copy };
  }

  /** Copies a plan in, and lists which nights may catch each move of the thief. */
  risksOf(roster: Roster, sights: Sights = this.graph.sights): RisksRecord {
    const { plan } = this.planOf(roster, sights);
    return this.listRisks(plan, this.listsOf(sights), this.graph.thief.to.length, sights.chances.length);
  }

  /** The attack that begins at an index of some words. */
  attackAt(words: Ints, index: number): AttackRecord {
    return new AttackRecord(this, words.byteOffset + index * words.BYTES_PER_ELEMENT);
  }

  /** A job holds arrays that a move would leave behind, so it is stopped, and `run` starts it again. */
  protected enlarge(bytes: number): void {
    if (this.bottom) throw new RangeError("the job does not fit into the kernel's memory");
    this.replaceMemory(2 * bytes);
  }

  private replaceMemory(bytes: number): void {
    try {
      if (bytes <= BYTES.most) return this.moveTo(bytes);
    } catch (error) {
      if (!(error instanceof RangeError)) throw error;
    }
    throw new TooLargeError(
      `planning this shift needs more than the ${Math.round(Math.min(bytes, BYTES.most) / 2 ** 20)} MB ` +
        "that a thread can have here; use longer rounds, fewer rooms or a plan of fewer nights",
    );
  }
}
