// The choices that `atsg import` takes as flags.
import type { ColumnMeaning, ImportOptions } from "@atsg/toolkit/import";
import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { Action, amountIn, Field } from "../parts/field.js";
import { importAgain, type Importing } from "./opening.js";

const COLUMNS: Partial<Record<ColumnMeaning, string>> = {
  from: "From",
  to: "To",
  minutes: "Minutes",
  metres: "Metres",
  oneWay: "One way",
  name: "Name",
  loss: "Loss",
  gain: "Gain",
  takes: "Takes",
  entrance: "Entrance",
  exit: "Exit",
  hours: "Hours",
  opens: "Opens",
  closes: "Closes",
  latitude: "Latitude",
  longitude: "Longitude",
  x: "X",
  y: "Y",
};

/** Typed for a meaning that no column has. */
const NONE = "none";

function sizeIn(text: string): number | undefined {
  const size = text === "" ? undefined : amountIn(text);
  if (size === 0) throw new Error("Type a number above 0.");
  return size;
}

/** `isNeeded` unfolds it, for files that have not made a site yet. */
export function ImportForm({ importing, isNeeded }: { importing: Importing; isNeeded: boolean }): VNode {
  const { offered } = importing;
  const [files, setFiles] = useState(importing.files);
  const [options, setOptions] = useState(importing.options);
  const choose = (part: ImportOptions): void => setOptions({ ...options, ...part });
  const chooseColumn = (meaning: ColumnMeaning, heading: string): void => {
    const { [meaning]: _, ...others } = options.columns ?? {};
    choose({
      columns: heading ? { ...others, [meaning]: heading.toLowerCase() === NONE ? "" : heading } : others,
    });
  };
  return (
    <details class="import-form small" open={isNeeded} data-form>
      <summary>Import with another speed, round or columns</summary>
      <div class="stack">
        {offered.length > 1 && (
          <div class="row">
            {offered.map((file) => (
              <label>
                <input
                  type="checkbox"
                  checked={files.includes(file)}
                  onChange={() =>
                    setFiles(offered.filter((each) => files.includes(each) !== (each === file)))
                  }
                />{" "}
                {file.name}
              </label>
            ))}
          </div>
        )}
        <div class="choices">
          <Field
            label="Walking speed, km/h"
            placeholder="4.5"
            inputMode="decimal"
            value={options.speed}
            onEnter={(text) => choose({ speed: sizeIn(text) })}
          />
          <Field
            label="Minutes in a round"
            placeholder="automatic"
            inputMode="decimal"
            value={options.minutesPerRound}
            onEnter={(text) => choose({ minutesPerRound: sizeIn(text) })}
          />
        </div>
        <p>
          <strong>Columns.</strong> Type a heading from your table where its meaning was not found, or “{NONE}
          ” if no column has that meaning.
        </p>
        <div class="choices">
          {(Object.entries(COLUMNS) as [ColumnMeaning, string][]).map(([meaning, label]) => (
            <Field
              label={label}
              value={options.columns?.[meaning] === "" ? NONE : options.columns?.[meaning]}
              onEnter={(text) => chooseColumn(meaning, text)}
            />
          ))}
        </div>
        <div class="row">
          <Action disabled={files.length === 0} onClick={() => importAgain({ offered, files, options })}>
            Import as a new document
          </Action>
        </div>
      </div>
    </details>
  );
}
