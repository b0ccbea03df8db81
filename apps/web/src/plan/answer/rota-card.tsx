import { type Rota, rotaCsv, rotaOf } from "@atsg/toolkit";
import { rotaPage } from "@atsg/views";
import { Download, Printer } from "lucide-preact";
import type { VNode } from "preact";
import { useMemo, useState } from "preact/hooks";
import { Fault } from "../../parts/fault.js";
import { countIn, Field } from "../../parts/field.js";
import { saveFile, stemOf } from "../../parts/files.js";
import type { Solved } from "../../state/game.js";

/** A year of nights is as much as a browser prints in comfort. */
const MOST_NIGHTS = 366;

/** Draws a rota from the plan, to print or to save. */
export function RotaCard({ problem, record }: Solved): VNode {
  const [nights, setNights] = useState(7);
  const [fault, setFault] = useState<unknown>();
  // One draw serves both buttons, so that the sheets and the spreadsheet agree.
  const drawn = useMemo((): { rota?: Promise<Rota> } => ({}), [record, nights]);
  const withRota = (use: (rota: Rota) => unknown) => () =>
    void (drawn.rota ??= rotaOf(record, { nights })).then(use).then(() => setFault(undefined), setFault);
  return (
    <section class="card stack" aria-labelledby="rota">
      <h2 id="rota">A rota to hand out</h2>
      <p class="muted">
        Each night is drawn at random from the plan, and each guard gets a sheet. Keep it private, and never
        use one twice.
      </p>
      <div class="row inline-form">
        <Field
          label="Nights"
          inputMode="numeric"
          value={nights}
          onEnter={(text) => setNights(countIn(text, 1, MOST_NIGHTS))}
        />
        <button onClick={withRota(async (rota) => print(await rotaPage(rota)))}>
          <Printer /> Print the rota
        </button>
        <button
          onClick={withRota((rota) =>
            saveFile(`${stemOf(problem.source.name)}-rota.csv`, rotaCsv(rota), "text/csv"),
          )}
        >
          <Download /> Save as CSV
        </button>
      </div>
      <Fault error={fault} />
    </section>
  );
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
