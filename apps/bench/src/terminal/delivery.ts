import type { Section } from "@atsg/toolkit/wording";
import type * as Views from "@atsg/views";
import { writeOutput } from "../files/output-file.js";
import type { SolveFlags } from "../flags/solve-flags.js";
import { version } from "../version.js";
import { printSections } from "./sections.js";
import { printJson } from "./table.js";

/** A result in each form that the flags can ask for. */
interface Forms {
  readonly json: object;
  readonly text: () => Section[];
  readonly page: (views: typeof Views, options: Views.PageOptions) => Promise<string>;
}

/** Prints a result, and writes its page if one is asked for. */
export async function deliver({ json, html }: SolveFlags, forms: Forms): Promise<void> {
  // The page comes first, since a closed pipe ends the process; but its failure must not lose the result.
  try {
    if (html) await writeOutput(html, await forms.page(await import("@atsg/views"), { version }));
  } finally {
    if (json) printJson(forms.json);
    else printSections(forms.text());
  }
}
