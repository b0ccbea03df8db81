import type { Walk } from "../walk.js";

/**
 * A set of attacks, as the *cells* that they may use: the flag at `round * places + place` allows
 * entering that place in that round. Every allowed cell lies on some whole attack.
 */
export type Region = Uint8Array;

/** Clears the cells that no whole attack uses. Gives nothing if there is no attack left. */
export function trimmed(his: Walk, cells: Uint8Array): Region | undefined {
  const { size, rounds, ends, firstMove, destination, deadline } = his;
  const region = new Uint8Array(cells.length);
  for (let round = 0; round < rounds; round++) {
    for (let from = 0; from < size; from++) {
      if (round === 0 ? from !== his.starts[0] : !region[(round - 1) * size + from] || ends[from]) continue;
      for (let step = firstMove[from]; step < firstMove[from + 1]; step++) {
        const cell = round * size + destination[step];
        if (round < deadline[destination[step]]) region[cell] = cells[cell];
      }
    }
  }
  for (let cell = (rounds - 1) * size - 1; cell >= 0; cell--) {
    const from = cell % size;
    if (!region[cell] || ends[from]) continue;
    region[cell] = 0;
    for (let step = firstMove[from]; step < firstMove[from + 1]; step++) {
      region[cell] |= region[cell - from + size + destination[step]];
    }
  }
  return region.includes(1) ? region : undefined;
}

/** The attacks of a region that use only these cells, unless that is all of them or none. */
export function narrowed(his: Walk, region: Region, cells: Uint8Array | undefined): Region | undefined {
  return cells?.some((allowed, cell) => allowed !== region[cell]) ? trimmed(his, cells) : undefined;
}

/** The attacks of a region that use a cell, and those that do not. */
export function divide(his: Walk, region: Region, cell: number): Region[] {
  const roundEnd = cell - (cell % his.size) + his.size;
  const rivals = (other: number): boolean =>
    other < roundEnd && (other >= roundEnd - his.size || his.ends[other % his.size] === 1);
  const through = region.map((allowed, other) => (other !== cell && rivals(other) ? 0 : allowed));
  return [through, region.with(cell, 0)].flatMap((cells) => trimmed(his, cells) ?? []);
}

/** The places that a region allows in one round. */
export function placesAt(his: Walk, region: Region, round: number): number[] {
  const places = [];
  for (let place = 0; place < his.size; place++) if (region[round * his.size + place]) places.push(place);
  return places;
}
