import type { Room } from "./layout.js";

/** Two rooms with a way between them, which may lead only from the first to the second. */
export interface Door {
  readonly from: number;
  readonly to: number;
  readonly oneWay: boolean;
}

/** The doors of a floor plan. A door that opens both ways is listed once. */
export function doorsOf({ rooms }: { readonly rooms: readonly Pick<Room, "exits">[] }): Door[] {
  const exitSets = rooms.map(({ exits }) => new Set(exits));
  return rooms.flatMap(({ exits }, from) =>
    exits
      .map((to) => ({ from, to, oneWay: !exitSets[to].has(from) }))
      .filter(({ to, oneWay }) => oneWay || from < to),
  );
}
