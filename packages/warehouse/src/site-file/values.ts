// The numbers of a site file, as people type them.
import { MAX_PAYOFF } from "@atsg/core/solver";
import { textOf, type Value, type YamlReader } from "./yaml-reader.js";

const DECIMAL = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i;

/** Thousands that cannot be taken for decimals: 1,000,000 or 1,000.50 or 1 000 or 1_000. */
const THOUSANDS = /^[1-9]\d{0,2}((,\d{3}){2,}|(,\d{3})+(?=\.)|([ _']\d{3})+)(\.\d+)?$/;

/** 25,000 and 25.000 are thousands in one country and decimals in another. Nobody pads decimals like 25.000. */
const THOUSANDS_OR_DECIMALS = /^[1-9]\d{0,2}(,\d{3}|\.\d\d0)$/;

/** The number in a value, or NaN. */
export function numberIn(value: Value): number {
  const text = textOf(value)?.replace(/^−/, "-") ?? "";
  if (THOUSANDS.test(text)) return Number(text.replace(/[, _']/g, ""));
  return DECIMAL.test(text) ? Number(text) : NaN;
}

/** A loss, gain, reward or penalty. */
export function readAmount(reader: YamlReader, value: Value, what: string): number | undefined {
  const amount = numberIn(value);
  if (THOUSANDS_OR_DECIMALS.test(textOf(value) ?? "")) {
    return reader.mismatch(
      value,
      what,
      "written like 25000 or 25.5, since its mark may stand for thousands or decimals",
    );
  }
  if (Number.isNaN(amount))
    return reader.mismatch(value, what, "a plain number such as 25000 or 2.5, without a unit");
  if (amount < 0)
    return reader.mismatch(value, what, "at least 0: losses and penalties are written without a minus sign");
  return amount <= MAX_PAYOFF ? Math.abs(amount) : reader.mismatch(value, what, `at most ${MAX_PAYOFF}`);
}

/** A whole number from `least` to a limit. */
export function readCount(
  reader: YamlReader,
  value: Value,
  what: string,
  limit: number,
  least = 1,
): number | undefined {
  const count = numberIn(value);
  if (
    Number.isInteger(count) &&
    count >= least &&
    count <= limit &&
    !THOUSANDS_OR_DECIMALS.test(textOf(value) ?? "")
  )
    return count;
  return reader.mismatch(value, what, `a whole number from ${least} to ${limit}`);
}

/** A chance, as 0.8 or 80%. */
export function readChance(reader: YamlReader, value: Value, what: string): number | undefined {
  const [, digits, percent] = /^(\d*[.,]?\d+(?:e-\d+)?) ?(%|per ?cent)?$/i.exec(textOf(value) ?? "") ?? [];
  // Dividing in the exponent keeps 14.3% exactly 0.143.
  const [mantissa, exponent = "0"] = (digits ?? "").replace(",", ".").split(/e/i);
  const chance = Number(`${mantissa}e${Number(exponent) - (percent ? 2 : 0)}`);
  return chance <= 1 ? chance : reader.mismatch(value, what, "a chance from 0 to 1, such as 0.8 or 80%");
}

/** A number from `-limit` to `limit`. */
export function readDegrees(
  reader: YamlReader,
  value: Value,
  what: string,
  limit: number,
): number | undefined {
  const degrees = numberIn(value);
  return Math.abs(degrees) <= limit
    ? degrees
    : reader.mismatch(value, what, `a number of degrees from -${limit} to ${limit}`);
}
