import type { ShiftTables } from "@atsg/core/shift";

/** The part of a shift's tables that says what the guards must do, and where they can walk. */
export type Roster = Pick<ShiftTables, "rounds" | "rooms" | "guardMoves" | "guards" | "checks">;

/** One duty of a roster. An `index` counts a guard's breaks, or the checks, from 0. */
export type Duty =
  | { readonly kind: "start" | "end"; readonly guard: number }
  | { readonly kind: "break"; readonly guard: number; readonly index: number }
  | { readonly kind: "check"; readonly index: number };

/** Duties that no night can keep together, and the reason as a clause. */
export interface Clash {
  readonly duties: readonly Duty[];
  readonly reason: string;
}

export function roundsText(count: number): string {
  return `${count} ${count === 1 ? "round" : "rounds"}`;
}

/** A roster's breaks, each with the earliest and the latest round in which it can begin. */
export function breaksOf({ guards, rounds }: Roster): RosterBreak[] {
  return guards.flatMap(({ breaks }, guard) =>
    breaks.map(({ room, takes, between }, index) => ({
      duty: { kind: "break", guard, index } as const,
      room,
      takes,
      earliest: between[0],
      latest: Math.min(between[1], rounds) - takes + 1,
    })),
  );
}

export interface RosterBreak {
  readonly duty: Duty & { readonly kind: "break" };
  readonly room: number;
  readonly takes: number;
  readonly earliest: number;
  readonly latest: number;
}
