import { addDays, parseDate, type Rota, rotaCsv, rotaGpx, today } from "@atsg/toolkit";
import { counted, formatDate } from "@atsg/toolkit/wording";
import { rotaPage } from "@atsg/views";
import { Dices, Download, MapPin, Printer, Smartphone, Trash2 } from "lucide-preact";
import type { VNode } from "preact";
import { useRef, useState } from "preact/hooks";
import { Fault } from "../../parts/fault.js";
import { Action, countIn, Field } from "../../parts/field.js";
import { saveFile, stemOf } from "../../parts/files.js";
import { IconButton } from "../../parts/icon-button.js";
import { gameFile } from "../../state/game.js";
import type { Solved } from "../../state/plans.js";
import { drawRota, isCurrent, type KeptRota, removeRota, rotas } from "../../state/rotas.js";

/** A year of nights is as much as a browser prints in comfort. */
const MOST_NIGHTS = 366;

/** Draws a rota from the plan, and prints or saves that one or an earlier one. Without a plan, it has only those. */
export function RotaCard({ answer }: { answer?: Solved }): VNode {
  const [nights, setNights] = useState(7);
  const [typedFrom, setFrom] = useState<string>();
  const [picked, pick] = useState<KeptRota>();
  const [fault, setFault] = useState<unknown>();
  const isBusy = useRef(false);
  const shown = rotas.value.find((kept) => kept === picked) ?? rotas.value.at(0);
  const from = typedFrom ?? nextDate(rotas.value.at(0)?.rota);
  const draw = async (): Promise<Rota> => {
    const { rota } = await drawRota(answer!, from, nights);
    pick(undefined);
    setFrom(undefined);
    return rota;
  };
  const act = (work: () => Promise<unknown>) => () => {
    if (isBusy.current) return;
    isBusy.current = true;
    void work()
      .then(() => setFault(undefined), setFault)
      .finally(() => (isBusy.current = false));
  };
  const withRota = (use: (rota: Rota) => Promise<void>): (() => void) =>
    act(async () => use(shown?.rota ?? (await draw())));
  const saving = (
    extension: string,
    type: string,
    textOf: (rota: Rota) => string | Promise<string>,
  ): (() => void) =>
    withRota(async (rota) =>
      saveFile(`${stemOf(gameFile.value.name)}-rota-${rota.number}.${extension}`, await textOf(rota), type),
    );
  const { clock, coordinates } = shown?.rota ?? answer?.record.game ?? {};
  return (
    <section class="rota-card card stack" aria-labelledby="rota" data-form>
      <h2 id="rota">A rota to hand out</h2>
      <p class="muted">
        Each night is drawn at random from the plan. A rota stays as it is until you draw a new one. Keep it
        private, and never use one for other dates.
      </p>
      {answer && (
        <div class="row inline-form">
          <Field label="First night" value={from} onEnter={(text) => setFrom(parseDate(text))} />
          <Field
            label="Nights"
            inputMode="numeric"
            value={nights}
            onEnter={(text) => setNights(countIn(text, 1, MOST_NIGHTS))}
          />
          <Action onClick={act(draw)}>
            <Dices /> {shown ? "Draw a new rota" : "Draw a rota"}
          </Action>
        </div>
      )}
      {shown && (
        <div class="picker">
          <label class="field">
            <span>Rota to print or save</span>
            <select
              value={rotas.value.indexOf(shown)}
              onChange={({ currentTarget }) => pick(rotas.value[currentTarget.selectedIndex])}
            >
              {rotas.value.map(({ rota }, index) => (
                <option value={index}>
                  {rota.number}: {counted(rota.nights.length, "night")} from{" "}
                  {formatDate(rota.nights[0].date!)}
                </option>
              ))}
            </select>
          </label>
          <IconButton
            label="Delete this rota"
            Icon={Trash2}
            onClick={() => confirm(`Delete rota ${shown.rota.number} for good?`) && removeRota(shown)}
          />
        </div>
      )}
      {shown && !isCurrent(shown) && (
        <p class="notice warning small">
          This rota was drawn from another plan, or before the game was changed.
        </p>
      )}
      <div class="row">
        <Action onClick={withRota(async (rota) => print(await rotaPage(rota)))}>
          <Printer /> Print the rota
        </Action>
        <Action onClick={saving("csv", "text/csv", rotaCsv)}>
          <Download /> Save as CSV
        </Action>
        {clock && (
          <Action onClick={saving("html", "text/html", rotaPage)}>
            <Smartphone /> Save for phones
          </Action>
        )}
        {clock && coordinates && (
          <Action onClick={saving("gpx", "application/gpx+xml", rotaGpx)}>
            <MapPin /> Save as GPX
          </Action>
        )}
      </div>
      <Fault error={fault} />
    </section>
  );
}

/** The day after a rota's last night, or today if that is later. */
function nextDate(rota: Rota | undefined): string {
  const last = rota?.nights.at(-1)?.date;
  return last && last >= today() ? addDays(last, 1) : today();
}

/** Prints a whole page from a frame that is out of sight. The frame stays, since some browsers print it only later. */
function print(page: string): void {
  document.getElementById("printed")?.remove();
  const frame = Object.assign(document.createElement("iframe"), {
    id: "printed",
    className: "unseen",
    srcdoc: page,
    tabIndex: -1,
    ariaHidden: "true",
  });
  frame.onload = () => frame.contentWindow!.print();
  document.body.append(frame);
}
