// Days of the calendar, as text such as "2027-03-14". They have no time zone, so all sums are done in UTC.
import { InputError } from "@atsg/core";
import { type Clock, SECONDS_A_DAY, secondsAfter } from "./shift.js";

const MONTHS = "January February March April May June July August September October November December".split(
  " ",
);
const WEEKDAYS = ["Sun", "Mon", "Tue", "Wed", "Thu", "Fri", "Sat"];

/**
 * A date as people type it, such as "14 March 2027", as "2027-03-14". It throws an `InputError` for one that could
 * be either of two days, such as "03/04/2027".
 */
export function parseDate(text: string): string {
  const [date, other] = new Set(readingsOf(text).flatMap((reading) => dateOf(reading) ?? []));
  const quoted = JSON.stringify(text);
  if (!date) throw new InputError(`${quoted} is not a date; write the year, month and day, as in 2027-03-14`);
  if (other) {
    throw new InputError(
      `${quoted} could be ${formatDate(date)} or ${formatDate(other)}; write ${date} or ${other}`,
    );
  }
  return date;
}

type Reading = readonly [year: number, month: number, day: number];

/** Every year, month and day that a text could mean. A year must have four digits, or it could be the day. */
function readingsOf(text: string): Reading[] {
  const words = text
    .trim()
    .replace(/^(mon|tue|wed|thu|fri|sat|sun)[a-z]*\b/i, "")
    .replace(/(?<=\d)(st|nd|rd|th)\b/i, "")
    .split(/[\s,./-]+/)
    .filter((word) => word !== "");
  const year = words.findIndex((word) => /^[1-9]\d{3}$/.test(word));
  if (words.length !== 3 || (year !== 0 && year !== 2)) return [];
  const [one, other] = words.filter((_, index) => index !== year);
  const inOrder: Reading = [Number(words[year]), monthOf(one), numberOf(other)];
  return year === 0 ? [inOrder] : [[inOrder[0], monthOf(other), numberOf(one)], inOrder];
}

const numberOf = (word: string): number => (/^\d\d?$/.test(word) ? Number(word) : NaN);

function monthOf(word: string): number {
  const isMeant = (month: string): boolean =>
    word.length >= 3 && month.toLowerCase().startsWith(word.toLowerCase());
  return MONTHS.findIndex(isMeant) + 1 || numberOf(word);
}

/** It is undefined if the calendar has no such day. */
function dateOf([year, month, day]: Reading): string | undefined {
  const date = new Date(Date.UTC(year, month - 1, day));
  return date.getUTCMonth() === month - 1 && date.getUTCDate() === day ? textOf(date) : undefined;
}

const textOf = (date: Date): string => date.toISOString().split("T")[0];

/** Today's date where this program runs, as "2027-03-14". */
export function today(): string {
  const now = new Date();
  return dateOf([now.getFullYear(), now.getMonth() + 1, now.getDate()])!;
}

/** The date this many days after one such as "2027-03-14". */
export function addDays(date: string, days: number): string {
  return textOf(new Date(Date.parse(date) + days * SECONDS_A_DAY * 1000));
}

/** The date when this many rounds are over, in a shift that begins on `date`. */
export function dateAfter(date: string, rounds: number, clock?: Clock): string {
  return clock ? addDays(date, Math.floor(secondsAfter(rounds, clock) / SECONDS_A_DAY)) : date;
}

/** A date such as "2027-03-14" for people, as "Sun 14 Mar 2027". */
export function formatDate(date: string): string {
  const day = new Date(date);
  const month = MONTHS[day.getUTCMonth()].slice(0, 3);
  return `${WEEKDAYS[day.getUTCDay()]} ${day.getUTCDate()} ${month} ${day.getUTCFullYear()}`;
}
