import { type Fit, namedApart } from "@atsg/toolkit/fit";
import { counted } from "@atsg/toolkit/wording";
import { signal } from "@preact/signals";
import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { Fault, messageOf } from "../parts/fault.js";
import { FileButton, textOfFile } from "../parts/files.js";
import { useAsync } from "../parts/use-async.js";
import type { GameFile } from "../state/game.js";
import { inWorker } from "../worker/client.js";
import "./fit.css";
import { FitReport } from "./report.js";

/** The files and their fit stay while the researcher visits another tab. */
const files = signal<readonly GameFile[]>([]);
const fits = new WeakMap<object, Fit>();

/** Up to this many files are listed without being asked for. */
const FEW_FILES = 5;

async function fitOf(given: readonly GameFile[], stop: AbortSignal): Promise<Fit | undefined> {
  if (given.length > 0 && !fits.has(given))
    fits.set(given, await inWorker((worker) => worker.fit(given), stop));
  return fits.get(given);
}

/** Estimates α from observations files, as `atsg fit` does. */
export function FitTab(): VNode {
  const given = files.value;
  const { value: fit, error } = useAsync((stop) => fitOf(given, stop), [given]);
  const [unreadable, setUnreadable] = useState("");
  const add = async (chosen: File[]): Promise<void> => {
    const read = await Promise.allSettled(
      chosen.map(async (file) => ({ name: file.name, text: await textOfFile(file) })),
    );
    setUnreadable(
      read.flatMap((each) => (each.status === "rejected" ? [messageOf(each.reason)] : [])).join("\n"),
    );
    const fresh = read.flatMap((each) => (each.status === "fulfilled" ? [each.value] : []));
    const all = [...files.value, ...fresh];
    // Two people's files may have one name, so only the same text makes the same file.
    files.value = all.filter(
      (file, at) => at === all.findIndex(({ name, text }) => name === file.name && text === file.text),
    );
  };
  return (
    <div
      class="page stack fit"
      onDragOver={(event) => event.preventDefault()}
      onDrop={(event) => {
        event.preventDefault();
        event.stopPropagation();
        void add([...event.dataTransfer!.files]);
      }}
    >
      <header>
        <h2>How do attackers choose?</h2>
        <p class="muted">
          Estimate how strongly they anchor (α), and rank the models of them, from the files that a{" "}
          <a href="#study">study</a> or <a href="#play">your own play</a> saved. For other observations, add
          their game’s file too.
        </p>
      </header>
      <section class={`card stack ${given.length === 0 ? "empty" : ""}`}>
        <div class="row">
          <FileButton multiple class={given.length === 0 ? "primary" : undefined} onFiles={add}>
            Add observations…
          </FileButton>
          {given.length === 0 ? (
            <span class="muted">or drop the files here</span>
          ) : (
            <button type="button" class="quiet" onClick={() => (files.value = [])}>
              Remove all
            </button>
          )}
        </div>
        {given.length > 0 && (
          <FileList given={given} isOpen={given.length <= FEW_FILES || error !== undefined} />
        )}
      </section>
      <Fault error={unreadable} />
      <Fault error={error} />
      <p role="status" class={given.length > 0 && !fit && !error ? "row" : "unseen"}>
        {given.length > 0 &&
          !error &&
          (fit ? (
            "The fit is ready."
          ) : (
            <>
              Fitting… <progress />
            </>
          ))}
      </p>
      {fit && <FitReport fit={fit} />}
    </div>
  );
}

function FileList({ given, isOpen }: { given: readonly GameFile[]; isOpen: boolean }): VNode {
  return (
    <details open={isOpen}>
      <summary>{counted(given.length, "file")}</summary>
      <ul class="file-list">
        {namedApart(given).map((file, at) => (
          <li>
            {file.name}
            <button
              type="button"
              class="quiet"
              aria-label={`Remove ${file.name}`}
              onClick={() => (files.value = given.toSpliced(at, 1))}
            >
              Remove
            </button>
          </li>
        ))}
      </ul>
    </details>
  );
}
