import type { Rota } from "@atsg/toolkit";
import { counted } from "@atsg/toolkit/wording";
import type { VNode } from "preact";
import { type PageOptions, renderDocument } from "./document.js";
import { fitToPaper, type Row } from "./rota-paper.js";

type Shift = Rota["nights"][number]["shifts"][number];

/** Each sheet starts a new page, and has nothing on it of another guard's. */
const STYLE = `
.sheet > h2 { display: flex; flex-wrap: wrap; justify-content: space-between; gap: 0 1rem; padding-bottom: .4rem; border-bottom: 2px solid var(--ink); font-size: 1.35rem; }
.sheet > h2 span { color: var(--muted); font-weight: 400; }
.nights { columns: var(--night); column-gap: 2em; font-size: .875rem; line-height: 1.3; }
.night { padding-bottom: 1.2em; break-inside: avoid; }
.night h3 { margin: 0 0 .15rem; font-size: 1.1em; }
.night tr > * { padding: .15em .6em .15em 0; vertical-align: top; }
.night th { width: 1%; color: var(--muted); white-space: nowrap; }
.night td { padding-right: 0; overflow-wrap: anywhere; }
.night small { font-weight: 400; }
@page { margin: 12mm; }
@media print {
  body { max-width: none; padding: 0; }
  header, footer, main > .note { display: none; }
  .sheet { margin: 0; padding: 0; border: 0; break-inside: auto; }
  .sheet + .sheet { break-before: page; }
  .nights { columns: var(--print-columns); font-size: var(--print-size); line-height: 1.2; }
  .night tr > * { padding-block: .1em; color: inherit; }
}`;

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
                <Night rows={rows} night={night} guard={guard} />
              ))}
            </div>
          </section>
        ))}
      </>,
      options,
    ),
  );
}

function rowsOf({ start, stays }: Shift): Row[] {
  const rows = stays.map(({ when, place }): Row => [when, place]);
  return start ? [[start.time ? `${start.time} start` : "start", start.place], ...rows] : rows;
}

/** It names the guard, since a long rota runs on to further sheets. */
function Night({ rows, night, guard }: { rows: readonly Row[]; night: number; guard: number }): VNode {
  return (
    <div class="night">
      <h3>
        Night {night + 1} <small>guard {guard + 1}</small>
      </h3>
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
