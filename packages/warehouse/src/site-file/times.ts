// Turns a site file's durations and times of day into rounds.
import type { Rounds } from "@atsg/core/shift";
import { MAX_SITE_ROUNDS } from "../site/limits.js";
import type { Site } from "../site/site.js";
import { quote } from "./notes.js";
import { DAY, minuteOfDay, minutesIn } from "./time-text.js";
import { readCount } from "./values.js";
import { isList, textOf, type Value, withText, type YamlReader } from "./yaml-reader.js";

/** Rounding that changes a value by more than this share of it earns a warning. */
const MUCH = 0.2;

/** A number of rounds this near a whole one is taken for it: 0.3 / 0.1 is not quite 3. */
const WHOLE = 1e-9;

const down = (rounds: number): number => Math.floor(rounds + WHOLE);
const up = (rounds: number): number => Math.ceil(rounds - WHOLE);

const ROUND_NUMBER = /^(?:round )?([1-9]\d*|0)$/i;
const RANGE = /^(.+?) ?(?:[-–—,]|\.\.| to | and | until ) ?(.+)$/i;

/** The durations and hours of one file. Each is rounded so that the plan is never better on paper than on the site. */
export class Times {
  /** The length of the shift. Until that is known, hours are read as if it took a day. */
  rounds?: number;

  constructor(
    private readonly reader: YamlReader,
    readonly clock: Site["clock"],
    /** Whether the file has a clock that could not be read. That fault is then enough. */
    private readonly isClockFaulty = false,
  ) {}

  /** A number of rounds, or a length of time, which is rounded up or down to at least `least` rounds. */
  duration(value: Value, what: string, rounding: "up" | "down", least: 0 | 1 = 1): number | undefined {
    const text = (textOf(value) ?? "").replace(/(?<=\d) ?rounds?$/i, "");
    const minutes = minutesIn(text);
    if (Number.isNaN(minutes)) {
      if (/^[\d.,+_' -]+$/.test(text))
        return readCount(this.reader, withText(value, text), what, MAX_SITE_ROUNDS, least);
      return this.reader.mismatch(
        value,
        what,
        `a whole number from ${least} to ${MAX_SITE_ROUNDS}, or a length of time such as 6 min or 2 h`,
      );
    }
    if (!this.clock) return this.lackClock(value, what);
    if (minutes === 0 && least > 0) return this.reader.mismatch(value, what, "longer than that");
    return this.rounded(minutes, value, what, rounding, least);
  }

  /** The rounds from the clock's start to the next time that it shows `minute`. */
  until(minute: number, value: Value, what: string): number | undefined {
    return this.clock && this.rounded(this.sinceStart(minute) || DAY, value, what, "up", 1);
  }

  /** A first and a last round. Times of day give every round that they touch, or only those wholly inside them. */
  hours(value: Value, what: string, rounding: "touching" | "inside"): Rounds | undefined {
    const { reader } = this;
    const ends =
      isList(value) && reader.items(value).length !== 1
        ? reader.items(value)
        : (RANGE.exec(textOf(reader.items(value)[0] ?? value) ?? "")
            ?.slice(1)
            .map((text) => withText(value, text)) ?? []);
    if (ends.length !== 2)
      return reader.mismatch(
        value,
        what,
        'a first and a last round or time of day, such as ["01:00", "04:30"]',
      );
    // 2300 is a time, unless the shift has that many rounds or the other end is a round.
    const areTimes = ends.every((end) => {
      const text = textOf(end) ?? "";
      return (
        this.clock &&
        minuteOfDay(text) >= 0 &&
        !(ROUND_NUMBER.test(text) && Number(text) <= (this.rounds ?? 0))
      );
    });
    const [from, to] = ends.map((end) => this.moment(end, what, areTimes));
    if (!from || !to) return undefined;

    // Both ends in rounds since the shift began. Round r lasts from r − 1 to r.
    const perRound = this.clock?.minutesPerRound ?? 1;
    const day = DAY / perRound;
    const shift = this.rounds ?? day;
    let begin = from.isTime ? from.at / perRound : from.at - 1;
    let end = to.isTime ? to.at / perRound : to.at;
    if (to.isTime && end <= begin) end += day * (1 + down((begin - end) / day));
    if (from.isTime && end > day + WHOLE && shift <= day + WHOLE) {
      if (begin < shift - WHOLE && to.isTime) {
        return reader.fault(
          value.offset,
          `${what} holds the end of the shift and also its start, but must be one stretch; write the earlier time first`,
        );
      }
      if (to.isTime) [begin, end] = [0, end - day];
    } else if (from.isTime && !to.isTime && begin >= shift) begin = 0;
    if (end <= begin)
      return reader.fault(value.offset, `${what} ends before it begins; write the earlier one first`);
    const [first, last] = rounding === "touching" ? [down(begin) + 1, up(end)] : [up(begin) + 1, down(end)];
    if (last < first)
      return reader.fault(value.offset, `${what} holds no whole round; widen it, or use shorter rounds`);
    if (last > MAX_SITE_ROUNDS && !to.isTime)
      return reader.mismatch(ends[1], what, `a round up to ${MAX_SITE_ROUNDS}`);
    this.warnIfMuch(end - begin, last - first + 1, value, what);
    return [first, Math.max(first, Math.min(last, MAX_SITE_ROUNDS))];
  }

  /** A round's number, or a time of day as the minutes since the clock's start. */
  private moment(
    value: Value,
    what: string,
    isTime: boolean,
  ): { readonly at: number; readonly isTime: boolean } | undefined {
    const text = textOf(value) ?? "";
    const [round, minute] = [Number(ROUND_NUMBER.exec(text)?.[1]), minuteOfDay(text)];
    if (round >= 1 && !isTime) return { at: round, isTime: false };
    if (Number.isNaN(minute))
      return this.reader.mismatch(
        value,
        `a time in ${what}`,
        'a round, counted from 1, or a time of day such as "01:30"',
      );
    return this.clock
      ? { at: this.sinceStart(minute), isTime: true }
      : this.lackClock(value, `a time in ${what}`);
  }

  private sinceStart(minute: number): number {
    return (minute - minuteOfDay(this.clock!.start) + DAY) % DAY;
  }

  private rounded(
    minutes: number,
    value: Value,
    what: string,
    rounding: "up" | "down",
    least: number,
  ): number | undefined {
    const exact = minutes / this.clock!.minutesPerRound;
    const rounds = Math.max(least, rounding === "up" ? up(exact) : down(exact));
    if (rounds > MAX_SITE_ROUNDS)
      return this.reader.mismatch(value, what, `at most ${MAX_SITE_ROUNDS} rounds; use longer rounds`);
    this.warnIfMuch(exact, rounds, value, what);
    return rounds;
  }

  private warnIfMuch(exact: number, rounds: number, { offset }: Value, what: string): void {
    if (Math.abs(rounds - exact) <= MUCH * exact + WHOLE) return;
    const [given, taken] = [exact, rounds].map((length) =>
      Number((length * this.clock!.minutesPerRound).toPrecision(3)),
    );
    this.reader.warn(
      offset,
      `${what} is ${given} min, but counts as ${rounds} ${rounds === 1 ? "round" : "rounds"}, which is ${taken} min; ` +
        "shorter rounds would come nearer",
    );
  }

  private lackClock(value: Value, what: string): undefined {
    if (this.isClockFaulty) return undefined;
    return this.reader.fault(
      value.offset,
      `${what} is ${quote(textOf(value) ?? "")}, but the site has no clock to turn that into rounds; ` +
        'add, for example, "clock: { start: 22:00, minutesPerRound: 2 }"',
    );
  }
}
