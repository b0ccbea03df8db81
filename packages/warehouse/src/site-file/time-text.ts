// Times of day and lengths of time, as people type them.

export const DAY = 24 * 60;

const NAMED_TIMES = new Map([
  ["midnight", 0],
  ["noon", 720],
  ["midday", 720],
]);

const TIME = /^(\d\d?)(?: ?[:.h] ?(\d\d)(?::00)?|( ?h))? ?(?:([ap])\.? ?m\.?|h|hrs|uhr)?$/;

/** The minutes after midnight of a time such as 23:00, 7.30, 23h, 0130 or 11 pm, or NaN. */
export function minuteOfDay(typed: string): number {
  const text = typed.toLowerCase().replace(/^(\d\d)(\d\d)(?!\d)/, "$1:$2");
  const [, hours, minutes, unit, half] = TIME.exec(text) ?? [];
  const [hour, minute] = [Number(hours), Number(minutes ?? 0)];
  const isHour = half ? hour >= 1 && hour <= 12 : hour < 24 || (hour === 24 && minute === 0);
  if (!isHour || !(minutes || unit || half) || minute >= 60)
    return NAMED_TIMES.get(text.replace(/^12 /, "")) ?? NaN;
  return 60 * (half ? (hour % 12) + (half === "p" ? 12 : 0) : hour % 24) + minute;
}

/** Some minutes after midnight as "23:00". */
export function timeText(minute: number): string {
  return [Math.floor(minute / 60) % 24, minute % 60].map((part) => String(part).padStart(2, "0")).join(":");
}

const NUMBER = String.raw`(\d+(?:[.,]\d+)?|\.\d+)`;
const LENGTH = new RegExp(
  `^(?:${NUMBER} ?(?:h|hrs?|hours?)\\.?,? ?(?:and )?)?` +
    `(?:${NUMBER} ?(?:m|mins?|minutes?)\\.?,? ?(?:and )?)?` +
    `(?:${NUMBER} ?(?:s|secs?|seconds?)\\.?)?$`,
);

/** The minutes in a length of time such as 6 min, 2 h, 1 h 30 min, 1h30 or 45 s, or NaN. */
export function minutesIn(typed: string): number {
  const parts = LENGTH.exec(typed.toLowerCase().replace(/(?<=h ?\d\d)$/, " min"))?.slice(1);
  if (!parts?.some(Boolean)) return NaN;
  const [hours, minutes, seconds] = parts.map((part = "0") => Number(part.replace(",", ".")));
  return 60 * hours + minutes + seconds / 60;
}
