import { counted } from "@atsg/toolkit/wording";
import type { VNode } from "preact";
import { saveFile } from "../parts/files.js";
import { forget, log, type Series, seriesText } from "./attack-log.js";

const countIn = (series: readonly Series[]): number =>
  series.reduce((sum, { attacks }) => sum + attacks.length, 0);

/** The attacks that are kept, game by game, with the game that was played last first. */
export function KeptAttacks(): VNode | null {
  const { series } = log.value;
  const files = [...new Set(series.map(({ game }) => game.file).reverse())];
  return files.length === 0 ? null : (
    <section class="card stack kept-attacks">
      <h3>Your attacks so far</h3>
      {files.map((file) => (
        <GameRow key={file} file={file} series={series.filter(({ game }) => game.file === file)} />
      ))}
    </section>
  );
}

function GameRow({ file, series }: { file: string; series: readonly Series[] }): VNode {
  const fittable = series.filter(({ terms }) => terms);
  const attacks = counted(countIn(series), "attack");
  const unfit = countIn(series) - countIn(fittable);
  return (
    <div class="row">
      <p>
        <strong>{file}</strong>: {attacks} on {counted(series.length, "plan")}.{" "}
        {unfit > 0 && (
          <span class="muted">
            {fittable.length > 0 ? `For ${unfit} of them the` : "The"} game is too large for Fit.
          </span>
        )}
      </p>
      {fittable.length > 0 && (
        <button
          type="button"
          onClick={() => saveFile("my-attacks.jsonl", seriesText(fittable), "application/jsonl")}
        >
          Save them for Fit
        </button>
      )}
      <button
        type="button"
        class="quiet"
        onClick={() => confirm(`Forget your ${attacks} in ${file}?`) && forget(file)}
      >
        Forget them
      </button>
    </div>
  );
}
