import type { PlainTable, TableSolution } from "./table.js";

/** Numbers are whole multiples of 2^−BITS, which is about 100 decimal places. */
const BITS = 336;
const SHIFT = BigInt(BITS);
const ONE = 1n << SHIFT;

/** Anything below about 1e-60 is taken for rounding error. */
const ZERO = ONE >> 200n;

/** After this many pivots for each line of the table, Bland's rule takes over. It is slow, but cannot cycle. */
const GREEDY_PIVOTS = 2;

const toFixed = (value: number): bigint => BigInt(Math.round(value * 2 ** BITS));
const toDouble = (value: bigint): number => (value > ZERO || value < -ZERO ? Number(value) / 2 ** BITS : 0);

/**
 * Solves a master LP from scratch by the simplex method, with so many digits that payoffs of very different sizes
 * do not disturb each other. That is a hundred times slower than doubles. Gives nothing if time runs out.
 */
export function solvePrecisely(table: PlainTable, seconds: number): TableSolution | undefined {
  const { gains, entries, penalty, freeSlack } = table;
  const deadline = performance.now() + 1000 * seconds;
  // Variables: the shares, the violation, each row's surplus, and what the shares lack of one.
  const violation = gains.length;
  const shortfall = violation + entries.length + 1;
  // Each line gives a basic variable in terms of the others, and ends in a constant. The last is the objective.
  const lines = [
    ...entries.map((row) => [...row.map(toFixed), ONE, 0n]),
    [...gains.map(() => -ONE), 0n, ONE],
    [...gains.map(toFixed), toFixed(-penalty), 0n],
  ];
  const basic = Array.from({ length: entries.length + 1 }, (_, line) => violation + 1 + line);
  const others = Array.from({ length: violation + 1 }, (_, place) => place);
  const [objective, constant] = [lines[lines.length - 1], violation + 1];

  const pivot = (line: number, place: number): void => {
    const own = lines[line];
    const divisor = own[place];
    own[place] = -ONE;
    own.forEach((value, index) => (own[index] = -(value << SHIFT) / divisor));
    for (const other of lines) {
      const factor = other[place];
      if (other === own || factor === 0n) continue;
      other[place] = 0n;
      for (let index = 0; index <= constant; index++) other[index] += (factor * own[index]) >> SHIFT;
    }
    [basic[line], others[place]] = [others[place], basic[line]];
  };

  pivot(entries.length, 0);
  if (entries.length > 0) {
    const worst = entries.reduce(
      (least, _, line) => (lines[line][constant] < lines[least][constant] ? line : least),
      0,
    );
    if (freeSlack || lines[worst][constant] < 0n) pivot(worst, violation);
  }
  for (let pivots = 0; ; pivots++) {
    if (performance.now() > deadline) return undefined;
    const greedy = pivots < GREEDY_PIVOTS * shortfall;
    let entering = -1;
    others.forEach((variable, place) => {
      if (variable === shortfall || objective[place] <= ZERO) return;
      if (entering < 0 || (greedy ? objective[place] > objective[entering] : variable < others[entering]))
        entering = place;
    });
    if (entering < 0) break;
    let [leaving, least] = [-1, 0n];
    basic.forEach((variable, line) => {
      if (lines[line][entering] >= -ZERO || (freeSlack && variable === violation)) return;
      const amount = lines[line][constant];
      const ratio = amount > ZERO ? (amount << SHIFT) / -lines[line][entering] : 0n;
      if (leaving < 0 || ratio < least || (ratio === least && variable < basic[leaving]))
        [leaving, least] = [line, ratio];
    });
    if (leaving < 0) return undefined;
    pivot(leaving, entering);
  }
  const [values, duals] = [new Float64Array(shortfall + 1), new Float64Array(shortfall + 1)];
  basic.forEach((variable, line) => (values[variable] = toDouble(lines[line][constant])));
  others.forEach((variable, place) => (duals[variable] = -toDouble(objective[place])));
  return {
    value: toDouble(objective[constant]),
    violation: values[violation],
    shares: values.subarray(0, violation),
    weights: duals.subarray(violation + 1, shortfall),
  };
}
