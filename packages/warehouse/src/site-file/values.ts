// The numbers and times of a site file, as people type them.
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

/** A whole number from 1 to a limit. */
export function readCount(reader: YamlReader, value: Value, what: string, limit: number): number | undefined {
  const count = numberIn(value);
  if (
    Number.isInteger(count) &&
    count >= 1 &&
    count <= limit &&
    !THOUSANDS_OR_DECIMALS.test(textOf(value) ?? "")
  )
    return count;
  return reader.mismatch(value, what, `a whole number from 1 to ${limit}`);
}

/** A time of day such as 23:00, 7.30 or 11 pm, as "23:00". */
export function readTime(reader: YamlReader, value: Value, what: string): string | undefined {
  const match = /^(\d\d?)(?:[:.h](\d\d)(?::00)?)? ?(?:([ap])\.?m\.?)?$/i.exec(textOf(value) ?? "");
  const [typedHour, minute, half] = [Number(match?.[1]), match?.[2], match?.[3]?.toLowerCase()];
  const isHour = half
    ? typedHour >= 1 && typedHour <= 12
    : typedHour < 24 || (typedHour === 24 && minute === "00");
  if (!isHour || !(minute || half) || Number(minute) >= 60)
    return reader.mismatch(value, what, "a time of day such as 23:00");
  const hour = half ? (typedHour % 12) + (half === "p" ? 12 : 0) : typedHour % 24;
  return `${String(hour).padStart(2, "0")}:${minute ?? "00"}`;
}
