import { SECONDS_A_DAY } from "../shift.js";

/** An optional date, then "22:05", "22.05", "22h05" or "2205" with optional seconds, and perhaps "pm". */
const TIME =
  /^(?:(?<date>.*\d),?[\sT]+)??(?<hour>\d\d?)(?:[:.h]?(?<minute>[0-5]\d)(?:[:.](?<second>[0-5]\d)(?:[.,]\d+)?)?)?\s*(?:(?<half>[ap])\.?\s?m\.?|h|hrs)?$/i;

/** A spreadsheet shows a time that has lost its format as a share of the day. */
const SHARE_OF_DAY = /^0[.,]\d{3,}$/;

/** A time of day as people type it, in seconds after midnight, with the text of any date before it. */
export function readTime(text: string): { seconds: number; date?: string } | undefined {
  if (SHARE_OF_DAY.test(text)) return { seconds: Math.round(Number(text.replace(",", ".")) * SECONDS_A_DAY) };
  const groups: Partial<Record<string, string>> = TIME.exec(text)?.groups ?? {};
  const { date, hour, minute, second = 0, half } = groups;
  if (hour === undefined || (minute ?? half) === undefined || Number(hour) > (half ? 12 : 24))
    return undefined;
  const hours = half ? (Number(hour) % 12) + (half.toLowerCase() === "p" ? 12 : 0) : Number(hour);
  return { seconds: (3600 * hours + 60 * Number(minute ?? 0) + Number(second)) % SECONDS_A_DAY, date };
}
