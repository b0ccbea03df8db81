import type { Problem } from "@atsg/toolkit";
import { isolated } from "@atsg/toolkit/wording";

/** A page's heading and the line under it. The game's own name leads, if its file gives one. */
export function titlesOf(
  { title, details, source, size }: Problem,
  subject: string,
  withSize = true,
): [heading: string, about: string] {
  // A game that states its size may have a mere identifier for a title. Its details hold a title that is for people.
  const name = (size ? details?.title : title)?.trim();
  const file = source.name.replace(/^.*[/\\]/, "");
  return [name || subject, [name && subject, isolated(file), withSize && size].filter(Boolean).join(" · ")];
}
