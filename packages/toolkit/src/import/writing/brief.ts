import { listed } from "../../wording/numbers.js";

const MOST_NAMES = 6;

/** Names in a sentence, of which a long list shows only the first: "a, b, c and 12 more". */
export function brief(names: readonly string[]): string {
  const rest = names.length - MOST_NAMES;
  return listed(
    rest > 1 ? [...names.slice(0, MOST_NAMES), `${rest.toLocaleString("en")} more`] : names,
    "and",
  );
}
