import type { Rota } from "@atsg/toolkit";
import { counted } from "@atsg/toolkit/wording";
import type { VNode } from "preact";
import { type PageOptions, renderDocument } from "./document.js";

type Shift = Rota["nights"][number]["shifts"][number];

/** Each sheet starts a new page, and has nothing on it of another guard's. */
const STYLE = `
.sheet > h2 { display: flex; flex-wrap: wrap; justify-content: space-between; gap: 0 1rem; padding-bottom: .4rem; border-bottom: 2px solid var(--ink); font-size: 1.35rem; }
.sheet > h2 span { color: var(--muted); font-weight: 400; }
.nights { display: grid; grid-template-columns: repeat(auto-fill, minmax(min(100%, var(--night)), 1fr)); gap: 1.4em 2em; font-size: .875rem; line-height: 1.3; }
.night { break-inside: avoid; }
.night h3 { margin: 0 0 .15rem; font-size: 1.1em; }
.night tr > * { padding: .15em .6em .15em 0; vertical-align: top; }
.night th { width: 1%; color: var(--muted); white-space: nowrap; }
.night td { padding-right: 0; overflow-wrap: anywhere; }
.night p { margin: 0; }
@page { margin: 12mm; }
@media print {
  body { max-width: none; padding: 0; }
  header, footer, main > .note { display: none; }
  .sheet { margin: 0; padding: 0; border: 0; break-inside: auto; }
  .sheet + .sheet { break-before: page; }
  .nights { font-size: var(--print-size); line-height: 1.2; }
  .night th { color: inherit; }
}`;

/** The sizes of type in points that a sheet may be printed in, the preferred first. */
const PRINT_SIZES = [12, 11, 10, 9, 8, 7];

/** What A4 and US Letter both leave for the nights, in points. */
const PAPER = { width: 525, height: 670 };

/** In ems: a letter at its widest on average, a line, the rule and space of a row, and the gap between two nights. */
const EMS = { letter: 0.6, line: 1.2, row: 0.42, gap: 2 };

/** A longer name wraps. */
const LONGEST_LINE = 18;

/** A self-contained page of a rota, as `atsg sample --html` writes it. In print, each guard has a sheet of her own. */
export function rotaPage({ title, nights }: Rota, options: PageOptions = {}): Promise<string> {
  const sheets = nights[0].shifts.map((_, guard) => nights.map(({ shifts }) => rowsOf(shifts[guard])));
  return Promise.resolve(
    renderDocument(
      title ? `Rota for ${title}` : "Rota",
      `${counted(nights.length, "night")}, ${counted(sheets.length, "guard")}`,
      <>
        <style dangerouslySetInnerHTML={{ __html: STYLE }} />
        <p class="note">
          Print this page to give each guard a sheet. Keep it private: a thief who knows a night's patrol can
          walk round it.
        </p>
        {sheets.map((shifts, guard) => (
          <section class="sheet">
            <h2>
              Guard {guard + 1} <span>{title}</span>
            </h2>
            <div class="nights" style={fitToPaper(shifts)}>
              {shifts.map((rows, night) => (
                <Night rows={rows} night={night} />
              ))}
            </div>
          </section>
        ))}
      </>,
      options,
    ),
  );
}

type Row = readonly [when: string, place: string];

function rowsOf({ start, stays }: Shift): Row[] {
  const rows = stays.map(({ when, place }): Row => [when, place]);
  return start ? [[start.time ? `${start.time} start` : "start", start.place], ...rows] : rows;
}

function Night({ rows, night }: { rows: readonly Row[]; night: number }): VNode {
  return (
    <div class="night">
      <h3>Night {night + 1}</h3>
      <table>
        <tbody>
          {rows.map(([when, place]) => (
            <tr>
              {when && <th scope="row">{when}</th>}
              <td>{place}</td>
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}

/** The largest type in which a guard's nights fit one sheet. If none does, they run on in a middling size. */
function fitToPaper(nights: readonly (readonly Row[])[]): Record<string, string> {
  const longest = (cell: 0 | 1): number =>
    nights.flat().reduce((most, row) => Math.max(most, row[cell].length), 0);
  const line = Math.min(Math.max(longest(1), "Night 100".length), LONGEST_LINE);
  const width = Math.ceil((longest(0) + line + 1) * EMS.letter);
  const heightOf = (rows: readonly Row[]): number =>
    rows.reduce(
      (sum, [, place]) => sum + EMS.row + EMS.line * Math.ceil(place.length / line),
      EMS.line + EMS.gap,
    );
  const tallest = nights.reduce((most, rows) => Math.max(most, heightOf(rows)), 0);
  const fits = (size: number): boolean => {
    const columns = Math.floor((PAPER.width / size + EMS.gap) / (width + EMS.gap));
    return Math.ceil(nights.length / columns) * tallest * size <= PAPER.height;
  };
  return { "--night": `${width}em`, "--print-size": `${PRINT_SIZES.find(fits) ?? PRINT_SIZES[3]}pt` };
}
