// What the site's reader has to say, shown beside the fields that it is about.
import type { FileNote } from "@atsg/toolkit/site-file";
import type { VNode } from "preact";
import { useEffect, useRef } from "preact/hooks";
import { sentence } from "../../parts/fault.js";
import { unfoldTo } from "../../parts/field.js";
import { checked, siteText } from "../site/editing.js";
import { isLack } from "../site/rewrite.js";
import { panel, select } from "../site/selection.js";
import type { Path } from "../site/site-text.js";

/** Duties that cannot all be kept, or a round or an option that cannot be walked. The site can be drawn, but not solved. */
export const clash = (): FileNote | undefined => checked.value?.faults.find((fault) => !isLack(fault));

export function hasClash(path: Path): boolean {
  const fault = clash();
  return fault !== undefined && siteText.value!.holds(path, fault);
}

/** What the site's reader says of the values at a path. */
export function Remarks({ path }: { path: Path }): VNode {
  const fault = hasClash(path) ? clash()!.message : undefined;
  const notice = useRef<HTMLParagraphElement>(null);
  useEffect(() => notice.current?.scrollIntoView({ block: "nearest" }), [fault]);
  const warnings = checked.value!.warnings.filter((warning) => siteText.value!.holds(path, warning));
  return (
    <>
      {fault && (
        <p ref={notice} class="notice fault small">
          {sentence(fault)}
        </p>
      )}
      {warnings.map(({ message }) => (
        <p class="notice warning small">{sentence(message)}</p>
      ))}
    </>
  );
}

/** Leads to the fields of what clashes. */
export function ShowClash(): VNode {
  const show = (): void => {
    if (!select()) return;
    panel.value = "details";
    requestAnimationFrame(() => {
      const notice = document.querySelector(".side .fault");
      unfoldTo(notice);
      notice?.scrollIntoView({ block: "nearest" });
    });
  };
  return (
    <button class="notice fault small" onClick={show}>
      A rule cannot be kept. Show where
    </button>
  );
}
