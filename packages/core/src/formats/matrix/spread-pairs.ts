import { looksLikeNumber } from "../sheet/payoff-cell.js";
import type { Row } from "../sheet/rows.js";

/** Two columns of the matrix, each with two numbers. */
const LEAST_NUMBERS = 4;

/**
 * A spreadsheet often gives each payoff a column of its own, under a header that has one name for
 * every two columns. If these rows do, returns them with each pair in the first of its two cells.
 */
export function joinSpreadPairs(rows: readonly Row[]): Row[] | undefined {
  const top = rows.findIndex(({ cells }) => numbersAtEnd(cells) >= LEAST_NUMBERS);
  if (top < 1) return undefined;
  const count = Math.floor(numbersAtEnd(rows[top].cells) / 2);
  const left = rows[top].cells.length - 2 * count;
  // A second header may say whose payoff each column holds.
  const headerIndex = top > 1 && repeatsTwoWords(rows[top - 1].cells.slice(left)) ? top - 2 : top - 1;
  const header = rows[headerIndex];
  const names = namesOfPairs(header.cells, left, count);
  if (!names) return undefined;

  const corner = Array.from({ length: left }, (_, column) =>
    header.cells.length > count ? header.cells[column] : "",
  );
  const spaced = (cells: readonly string[]): string[] => cells.flatMap((cell) => [cell, ""]).slice(0, -1);
  const joined = (row: Row): Row => {
    const pairs: string[] = [];
    for (let column = left; column < row.cells.length; column += 2) {
      pairs.push(
        row.cells
          .slice(column, column + 2)
          .filter((cell) => cell !== "")
          .join(" | "),
      );
    }
    return { ...row, cells: [...row.cells.slice(0, left), ...spaced(pairs)] };
  };
  return [
    ...rows.slice(0, headerIndex),
    { ...header, cells: [...corner, ...spaced(names)] },
    ...rows.slice(top).map(joined),
  ];
}

function numbersAtEnd(cells: readonly string[]): number {
  return cells.length - 1 - cells.findLastIndex((cell) => !looksLikeNumber(cell));
}

function repeatsTwoWords(cells: readonly string[]): boolean {
  return (
    cells.length >= LEAST_NUMBERS &&
    cells[0] !== cells[1] &&
    cells.every((cell, index) => cell === cells[index % 2])
  );
}

/** The names in a header such as `L,,R,` or `L,L,R,R`, or `L,R` above pairs whose quotes were left out. */
function namesOfPairs(header: readonly string[], left: number, count: number): string[] | undefined {
  const cells = header.slice(left);
  const firsts = cells.filter((_, index) => index % 2 === 0);
  const isMerged = cells.every((cell, index) =>
    index % 2 === 0 ? cell !== "" : cell === "" || cell === cells[index - 1],
  );
  if (isMerged && firsts.length === count) return firsts;
  // Without a corner, "Payoffs, 2024" could as well be a title.
  const isUnquoted = left > 0 && cells.length === count && !cells.includes("");
  return isUnquoted ? cells : undefined;
}
