// Single values, read by the rules of a site file, for forms that must agree with it.
import { InputError } from "@atsg/core";
import type { SiteThief } from "../site/site.js";
import { readAlpha, readSlack } from "./thief.js";
import { readAmount, readCount } from "./values.js";
import { type Value, withText, YamlReader } from "./yaml-reader.js";

/** Each reads a text as a site file would. It throws an `InputError` with the reason why a file would be refused. */
export const typedValues = {
  /** A loss, a gain or a cost. */
  amount: (text: string): number => read(text, (reader, value) => readAmount(reader, value, "this")),
  /** A whole number within these limits. */
  count: (text: string, least: number, most: number): number =>
    read(text, (reader, value) => readCount(reader, value, "this", most, least)),
  /** One α, or a range. */
  alpha: (text: string): NonNullable<SiteThief["alpha"]> => read(text, readAlpha),
  /** An amount, or a percentage. */
  slack: (text: string): NonNullable<SiteThief["slack"]> => read(text, readSlack),
};

function read<Result>(
  text: string,
  readValue: (reader: YamlReader, value: Value) => Result | undefined,
): Result {
  const reader = new YamlReader();
  const result = readValue(reader, withText({ offset: 0 }, text));
  if (result === undefined) throw new InputError(reader.faults[0].message);
  return result;
}
