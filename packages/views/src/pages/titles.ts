import type { Problem } from "@atsg/toolkit";

/** A page's heading and the line under it. The game's own name leads, if its file gives one. */
export function titlesOf(
  { title, source, size }: Pick<Problem, "title" | "source" | "size">,
  subject: string,
): [heading: string, about: string] {
  const file = source.name.replace(/^.*[/\\]/, "");
  // A name such as "smallbuilding-7" only repeats the file's.
  const named = title.trim() !== "" && title !== file.replace(/\.[^.]*$/, "");
  return [named ? title : subject, [named && subject, file, size].filter(Boolean).join(" · ")];
}
