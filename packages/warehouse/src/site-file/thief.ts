import { defined } from "../site/defined.js";
import type { SiteThief } from "../site/site.js";
import { numberIn, readAmount } from "./values.js";
import { isList, textOf, type Value, withText, type YamlReader } from "./yaml-reader.js";

/** The key `thief`, whose values are written as the flags of the same names. */
export function readThief(reader: YamlReader, value: Value): SiteThief | undefined {
  const { alpha, slack } = reader.fields(value, "thief", ["alpha", "slack"]);
  if (!alpha && !slack) return undefined;
  return defined({ alpha: alpha && readAlpha(reader, alpha), slack: slack && readSlack(reader, slack) });
}

export function readAlpha(reader: YamlReader, value: Value): SiteThief["alpha"] {
  const parts = (textOf(value) ?? "").split(/(?<!\.)\.\.(?!\.)|(?<=\d) ?(?:[-–]|to) ?/);
  const ends = (isList(value) ? reader.items(value) : parts.map((part) => withText(value, part))).map(
    numberIn,
  );
  const [low, high = low] = ends;
  if (ends.length <= 2 && low >= 0 && low <= high && high <= 1) return ends.length === 1 ? low : [low, high];
  return reader.mismatch(
    value,
    "the thief's alpha",
    "a number from 0 to 1, or a rising range of them such as 0.05..0.2",
  );
}

export function readSlack(reader: YamlReader, value: Value): SiteThief["slack"] {
  const [what, text] = ["the thief's slack", textOf(value) ?? ""];
  if (!text.endsWith("%")) return readAmount(reader, value, what);
  const percent = numberIn(withText(value, text.slice(0, -1)));
  return percent >= 0 && percent < Infinity
    ? `${percent}%`
    : reader.mismatch(value, what, "an amount, or a percentage such as 1%");
}
