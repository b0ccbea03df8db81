// A rota as GPX 1.1, which phones and GPS receivers read.
import { InputError } from "@atsg/core";
import { listed } from "../wording/numbers.js";
import { describeStay, guardName } from "../wording/rota-text.js";
import type { Rota } from "./rota.js";
import { type Clock, secondsAfter, type Shift } from "./shift.js";

/** An error names this many of the rooms that lack coordinates. */
const MOST_NAMED = 5;

/**
 * The text of a GPX file, with a waypoint for each place and a track for each guard's night. GPX gives times in UTC,
 * so the site's clock is read in `timeZone`, such as "Europe/Warsaw". By default that is the zone where this runs.
 */
export async function rotaGpx(rota: Rota, options: { readonly timeZone?: string } = {}): Promise<string> {
  const { title, number, clock, nights } = rota;
  const places = placesOf(rota);
  if (!clock) throw new InputError('GPX needs times of day; give the site a "clock", and solve it again');
  if (!nights[0].date) throw new InputError("GPX needs dates; give the date of the rota's first night");
  const timeZone = zoneNamed(options.timeZone);
  const [{ TZDate }, { default: XmlBuilder }] = await Promise.all([
    import("@date-fns/tz"),
    import("fast-xml-builder"),
  ]);
  const tracks = nights.flatMap(({ date, shifts }) => {
    const [year, month, day, hour, minute] = `${date}-${clock.start}`.split(/[-:]/).map(Number);
    const begins = new TZDate(year, month - 1, day, hour, minute, timeZone).getTime();
    return shifts.map((shift, guard) => ({
      name: `${date} ${guardName(shift, guard)}`,
      trkseg: {
        trkpt: pointsOf(shift).map(({ place, round, desc }) => ({
          ...places.get(place),
          time: instantOf(begins, round, clock),
          name: place,
          desc,
        })),
      },
    }));
  });
  const gpx = {
    "@_version": "1.1",
    "@_creator": "atsg",
    "@_xmlns": "http://www.topografix.com/GPX/1/1",
    metadata: {
      name: [title, "rota", number].filter(Boolean).join(" "),
      desc: `Each shift begins at ${clock.start} in the time zone ${timeZone}.`,
    },
    wpt: [...places].map(([name, point]) => ({ ...point, name })),
    trk: tracks,
  };
  const builder = new XmlBuilder({
    ignoreAttributes: false,
    format: true,
    tagValueProcessor: (_, text) => xmlText(String(text)),
  });
  return builder.build({ "?xml": { "@_version": "1.0", "@_encoding": "UTF-8" }, gpx });
}

/** The attributes of each place that the rota visits. */
function placesOf({ nights, coordinates = {} }: Rota): Map<string, object> {
  const known = new Map(Object.entries(coordinates));
  const visited = new Set<string>();
  for (const { start, stays } of nights.flatMap(({ shifts }) => shifts))
    for (const { place } of start ? [start, ...stays] : stays) visited.add(place);
  const lacking = [...visited].filter((place) => !known.has(place)).map((place) => JSON.stringify(place));
  if (lacking.length > 0) {
    const others = lacking.length > MOST_NAMED ? [`${lacking.length - MOST_NAMED} more`] : [];
    const which = known.size > 0 ? ` for ${listed([...lacking.slice(0, MOST_NAMED), ...others], "and")}` : "";
    throw new InputError(
      `GPX needs coordinates, and this solution has none${which}; ` +
        "give each room of the site a latitude and a longitude, and solve it again",
    );
  }
  return new Map(
    [...visited].map((place) => {
      const { latitude, longitude } = known.get(place)!;
      // GPX allows neither an exponent nor a longitude of 180. Seven decimals are a centimetre.
      return [place, { "@_lat": latitude.toFixed(7), "@_lon": longitude.toFixed(7).replace(/^180/, "-180") }];
    }),
  );
}

interface Point {
  readonly place: string;
  /** How many rounds are over. */
  readonly round: number;
  readonly desc?: string;
}

/** A point where each stay begins, and another where it ends. A walk is the line between two points. */
function pointsOf({ start, stays }: Shift): Point[] {
  const points = stays.flatMap((stay, index): Point[] => {
    const { place, activity, when, rounds } = stay;
    if (activity === "walk") return [];
    const [first, last] = rounds!;
    // The next room's point has the time at which this stay ends, so this one's is the beginning of its last round.
    const leaves =
      (stays[index + 1]?.activity ?? "") === "walk" || index === stays.length - 1 ? last : last - 1;
    const arrival = { place, round: first - 1, desc: `${when} ${describeStay(stay)}` };
    return leaves >= first ? [arrival, { place, round: leaves }] : [arrival];
  });
  const isThere = points[0].round === 0 && points[0].place === start!.place;
  return isThere ? points : [{ place: start!.place, round: 0, desc: "start" }, ...points];
}

function instantOf(begins: number, round: number, clock: Clock): string {
  const seconds = secondsAfter(round, clock) - secondsAfter(0, clock);
  return new Date(begins + 1000 * seconds).toISOString().replace(".000", "");
}

function zoneNamed(timeZone: string | undefined): string {
  try {
    return new Intl.DateTimeFormat("en", { timeZone }).resolvedOptions().timeZone;
  } catch {
    throw new InputError(
      `there is no time zone ${JSON.stringify(timeZone)}; give a name such as Europe/Warsaw or UTC`,
    );
  }
}

/** XML cannot hold most control characters, even as escapes. */
const xmlText = (text: string): string => text.replace(/[\p{Cc}\p{Cs}\uFFFE\uFFFF]/gu, " ");
