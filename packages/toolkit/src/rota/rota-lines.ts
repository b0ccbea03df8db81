import { FORMAT_VERSION } from "../problem/problem.js";
import { dateAfter } from "./dates.js";
import type { Rota } from "./rota.js";
import type { Shift, Stay } from "./shift.js";

/** One night of a rota, as `atsg sample --from DATE --json` prints it on a line. */
export interface RotaLine {
  readonly formatVersion: typeof FORMAT_VERSION;
  /** The rota's number. */
  readonly rota?: string;
  /** Counted from 1. */
  readonly night: number;
  /** The date on which the shift begins. */
  readonly date?: string;
  /** One for each guard. A stay's `date` is the one on which it begins. */
  readonly shifts: readonly (Omit<Shift, "stays"> & {
    readonly stays: readonly (Stay & { readonly date?: string })[];
  })[];
}

/** A rota night by night, with the date of every stay. */
export function* rotaLines({ number, clock, nights }: Rota): Generator<RotaLine> {
  for (const [index, { date, shifts }] of nights.entries()) {
    const dated = (stay: Stay): Stay & { date?: string } =>
      date ? { ...stay, date: dateAfter(date, (stay.rounds?.[0] ?? 1) - 1, clock) } : stay;
    yield {
      formatVersion: FORMAT_VERSION,
      rota: number,
      night: index + 1,
      date,
      shifts: shifts.map((shift) => ({ ...shift, stays: shift.stays.map(dated) })),
    };
  }
}
