import type { Rota } from "@atsg/toolkit";
import { describeRota, formatDate } from "@atsg/toolkit/wording";
import type { VNode } from "preact";
import { type PageOptions, renderDocument } from "../pages/document.js";
import { Scripted } from "../parts/scripted.js";
import { showNow } from "./now.js";
import { type Sheet, sharedSheets, sheetForEach } from "./paper.js";
import { isLong, type Row, rowsOf } from "./rows.js";
import { ROTA_STYLE } from "./style.js";

/**
 * A self-contained page of a rota, as `atsg sample --html` writes it. In print, each guard has sheets of his own. On
 * a screen, a rota with dates and times also shows where a guard should be now.
 */
export function rotaPage(rota: Rota, options: PageOptions = {}): Promise<string> {
  const { title, clock, nights } = rota;
  const names = nights[0].shifts.map(({ name }, guard) => name || `Guard ${guard + 1}`);
  const sheets = names.flatMap((name, guard) => {
    const long = nights.some((night) => isLong(night, guard));
    const rows = nights.map((night) => rowsOf(night, guard, clock, long));
    return (long ? sheetForEach : sharedSheets)(rows).map((sheet) => (
      <GuardSheet rota={rota} guard={guard} name={name} sheet={sheet} long={long} />
    ));
  });
  const rounds = nights[0].shifts[0]?.stays.at(-1)?.rounds?.[1];
  const timing = clock && rounds && nights[0].date && { secondsPerRound: 60 * clock.minutesPerRound, rounds };
  const note = (
    <p class="note">
      Print this page to give each guard his sheets. Keep it private: a thief who knows a night's patrol can
      walk round it.
    </p>
  );
  return Promise.resolve(
    renderDocument(
      title ? `Rota for ${title}` : "Rota",
      describeRota(rota),
      <>
        <style dangerouslySetInnerHTML={{ __html: ROTA_STYLE }} />
        {timing ? (
          <Scripted class="rota" data={timing} connect={[showNow]}>
            <Now names={names} />
            {note}
            {sheets}
          </Scripted>
        ) : (
          [note, sheets]
        )}
      </>,
      options,
    ),
  );
}

/** It stays hidden where scripts do not run, as in the preview of a mail program. */
function Now({ names }: { names: readonly string[] }): VNode {
  return (
    <section class="now" aria-label="Where to be" hidden>
      <select aria-label="Guard">
        {names.map((name, guard) => (
          <option value={guard + 1}>{name}</option>
        ))}
      </select>
      <dl>
        <dt>Now</dt>
        <dd class="main" aria-live="polite" />
        <dd />
        <dt>Next</dt>
        <dd />
      </dl>
    </section>
  );
}

interface SheetProps {
  readonly rota: Rota;
  readonly guard: number;
  readonly name: string;
  readonly sheet: Sheet;
  readonly long: boolean;
}

function GuardSheet({ rota, guard, name, sheet, long }: SheetProps): VNode {
  return (
    <section class={long ? "sheet long" : "sheet"} data-guard={guard + 1} style={sheet.style}>
      <h2>
        <bdi>{name}</bdi>{" "}
        <span>
          <bdi>{rota.title}</bdi> {rota.number && <b>Rota {rota.number}</b>}
        </span>
      </h2>
      <div class="nights">
        {sheet.nights.map((rows, index) => (
          <Night rota={rota} night={sheet.first + index} rows={rows} />
        ))}
      </div>
    </section>
  );
}

function Night({ rota, night, rows }: { rota: Rota; night: number; rows: readonly Row[] }): VNode {
  const { date, shifts } = rota.nights[night];
  const [{ start, stays }] = shifts;
  const day = date && formatDate(date);
  const times = date &&
    start?.time && { "data-begins": `${date}T${start.time}`, "data-day": day, "data-ends": stays.at(-1)!.to };
  return (
    <div class="night" {...times}>
      <h3>{day ? `${day} (night ${night + 1})` : `Night ${night + 1}`}</h3>
      <ol>
        {rows.map(({ when, what, kind, after }) => (
          <li class={kind} data-after={times && after}>
            <span>{when}</span>
            <span>{what}</span>
          </li>
        ))}
      </ol>
    </div>
  );
}
