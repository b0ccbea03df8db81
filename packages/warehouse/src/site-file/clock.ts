import type { Site } from "../site/site.js";
import { minuteOfDay, minutesIn, timeText } from "./time-text.js";
import { Times } from "./times.js";
import { numberIn } from "./values.js";
import { type Entry, textOf, type Value, type YamlReader } from "./yaml-reader.js";

/** A file's clock, and the rounds that its `end` stands for if it has one. */
export interface ClockReading {
  readonly times: Times;
  readonly end?: { readonly offset: number; readonly rounds?: number };
}

/** Reads the site's clock or, given the site's own times, an option's. */
export function readClock(reader: YamlReader, value: Entry | undefined, own?: Times): ClockReading {
  if (!value) return { times: own ?? new Times(reader, undefined) };
  const faultsBefore = reader.faults.length;
  const fields = reader.fields(value, "clock", ["start", "minutesPerRound", "end"]);
  if (!own && !(fields.start && fields.minutesPerRound) && reader.faults.length === faultsBefore) {
    reader.fault(
      value.keyOffset,
      'clock needs both its keys, such as "{ start: 23:00, minutesPerRound: 5 }"',
    );
  }
  const minute = fields.start && readTime(reader, fields.start, "the clock's start");
  const start = minute === undefined ? undefined : timeText(minute);
  const minutesPerRound = fields.minutesPerRound && readRoundLength(reader, fields.minutesPerRound);
  const clock: Site["clock"] = start && minutesPerRound ? { start, minutesPerRound } : undefined;
  const isSame =
    own?.clock &&
    (start ?? own.clock.start) === own.clock.start &&
    (minutesPerRound ?? own.clock.minutesPerRound) === own.clock.minutesPerRound;
  if (own && !isSame) {
    reader.fault(
      value.keyOffset,
      "an option can change only the end of the site's clock, since the site's other times rest on it",
    );
  }
  const times = own ?? new Times(reader, clock, !clock);
  if (!fields.end) return { times };
  const end = readTime(reader, fields.end, "the clock's end");
  const rounds = end === undefined ? undefined : times.until(end, fields.end, "the shift");
  return { times, end: { offset: fields.end.offset, rounds } };
}

function readTime(reader: YamlReader, value: Value, what: string): number | undefined {
  const minute = minuteOfDay(textOf(value) ?? "");
  return minute >= 0 ? minute : reader.mismatch(value, what, "a time of day such as 23:00");
}

function readRoundLength(reader: YamlReader, value: Value): number | undefined {
  const minutes = numberIn(value) || minutesIn(textOf(value) ?? "");
  return minutes > 0 && minutes < Infinity
    ? minutes
    : reader.mismatch(value, "minutesPerRound", "a number above 0");
}
