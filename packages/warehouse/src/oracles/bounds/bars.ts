import type { TeamLayer } from "./team-layer.js";

/** A layer's level is the bound of the state that has this share of its states above it. */
const LEVEL = 1 / 8;

/** A bar is set to let in this many times the states that will be kept. */
const SPARE = 1.3;

/** Fewer states than this tell nothing of how bounds are spread. */
const FEWEST = 32;

/**
 * Guesses how high a bound must be for a state to survive in a narrow search, so that the search need not take in all the
 * others first. One search of a kind is much like the one before, in how far each layer reaches below the level of the last.
 */
export class Bars {
  /** By rounds played. */
  private readonly depths: (number | undefined)[] = [];

  constructor(private readonly width: number) {}

  guess(played: number, before: TeamLayer): number {
    return before.count < FEWEST ? -Infinity : levelOf(before) - (this.depths[played] ?? Infinity);
  }

  /** Takes note of a closed layer. The states above a bound are taken to grow by a fixed factor for each step down. */
  note(played: number, before: TeamLayer, layer: TeamLayer): void {
    const { bounds, count } = layer;
    const spread = count < FEWEST || before.count < FEWEST ? 0 : levelOf(layer) - bounds[count - 1];
    const further = (spread * Math.log((SPARE * this.width) / count)) / -Math.log(LEVEL);
    this.depths[played] = spread > 0 ? levelOf(before) - bounds[count - 1] + further : undefined;
  }
}

const levelOf = ({ bounds }: TeamLayer): number => bounds[Math.floor(LEVEL * bounds.length)];
