import { ImagePlus, Move } from "lucide-preact";
import type { VNode } from "preact";
import { FileButton } from "../../parts/files.js";
import { changeWork, work } from "../../state/work.js";
import { isAdjusting, setBackdrop } from "../floor/backdrop.js";
import { refusal } from "../refusal.js";

/** Chooses, adjusts and removes the picture behind the drawing. */
export function PictureButtons(): VNode {
  const choose = ([file]: File[]): Promise<unknown> =>
    setBackdrop(file).then(
      () => (refusal.value = undefined),
      (error: unknown) => (refusal.value = { error }),
    );
  return (
    <div class="picture-buttons">
      {work.value.backdrop ? (
        <>
          <button aria-pressed={isAdjusting.value} onClick={() => (isAdjusting.value = !isAdjusting.value)}>
            <Move /> Adjust picture
          </button>
          <button onClick={() => changeWork({ backdrop: undefined })}>Remove picture</button>
        </>
      ) : (
        <FileButton accept="image/*" onFiles={choose}>
          <ImagePlus /> Floor picture
        </FileButton>
      )}
    </div>
  );
}
