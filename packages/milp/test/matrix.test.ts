import { seededRandom } from "@atsg/core";
import { expect, it } from "vitest";
import { Matrices } from "../src/branch-price/master/matrix.js";

it("a matrix grows, shrinks and pivots as plain arrays do, also when it is lent again", () => {
  const random = seededRandom(4);
  const below = (count) => Math.floor(random() * count);
  const matrices = new Matrices();
  for (const size of [600, 30]) {
    const matrix = matrices.take();
    const plain = [];
    const set = (line, place) => (plain[line][place] = matrix.lines[line][place] += 1 + random());
    for (let count = 1; count <= size; count++) {
      matrix.addPlace();
      plain.forEach((_, line) => set(line, count - 1));
      matrix.addLine();
      plain.push([]);
      for (let place = 0; place < count; place++) set(count - 1, place);
    }
    for (let turn = 0; turn < 3; turn++) {
      const [line, place] = [below(plain.length), below(matrix.width)];
      matrix.pivot(line, place);
      const own = plain[line].map((entry, at) => (at === place ? 1 : -entry) / plain[line][place]);
      plain.forEach((old, index) => {
        plain[index] =
          index === line ? own : old.map((entry, at) => (at === place ? 0 : entry) + old[place] * own[at]);
      });

      const [lostLine, lostPlace] = [below(plain.length), below(matrix.width)];
      matrix.removeLine(lostLine);
      plain.copyWithin(lostLine, -1).pop();
      matrix.removePlace(lostPlace);
      for (const entries of plain) entries.copyWithin(lostPlace, -1).pop();
    }
    const misses = plain.flatMap((entries, line) =>
      [...matrix.lines[line]].map(
        (entry, place) => Math.abs(entry - (entries[place] ?? 0)) / (1 + Math.abs(entry)),
      ),
    );
    expect(matrix.lines).toHaveLength(size - 3);
    expect(misses.filter((miss) => !(miss < 1e-9))).toEqual([]);
    matrices.giveBack(matrix);
  }
});

it("matrices that are lent at once keep their own numbers", () => {
  const matrices = new Matrices();
  const lent = [1, 2, 3].map((factor) => {
    const matrix = matrices.take();
    for (const count of [0, 1]) {
      matrix.addPlace();
      matrix.addLine();
      matrix.lines[count][count] = factor;
    }
    matrix.amounts[1] = 10 * factor;
    return matrix;
  });
  for (const matrix of lent) matrix.subtractProducts(0);
  expect(lent.map(({ lines }) => lines.map((line) => [...line.subarray(0, 2)]))).toEqual(
    [1, 2, 3].map((factor) => [
      [factor, 0],
      [-10 * factor * factor, factor],
    ]),
  );
});
