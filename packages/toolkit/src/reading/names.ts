import { InputError } from "@atsg/core";
import { nearestName } from "@atsg/core/formats";

/**
 * Returns a function that finds the name that someone typed at `place` in a file. Letter case and stray spaces do not
 * matter, and a number may be a name. For any other text it throws an `InputError` that suggests the nearest name.
 */
export function nameFinder(
  names: readonly string[],
  noun: string,
): (typed: number | string, place: string) => string {
  const exact = new Set(names);
  const loose = new Map(names.map((name) => [looseForm(name), name]));
  return (typed, place) => {
    const text = String(typed);
    const name = exact.has(text) ? text : loose.get(looseForm(text));
    if (name !== undefined) return name;
    const meant = nearestName(text, names);
    const hint = meant ? `; did you mean ${JSON.stringify(meant)}?` : "";
    throw new InputError(`${place} is ${JSON.stringify(typed)}, but no ${noun} has that name${hint}`);
  };
}

const looseForm = (name: string): string => name.normalize("NFC").toLowerCase().replace(/\s+/g, " ").trim();
