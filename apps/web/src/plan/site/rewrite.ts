import { type CheckedSiteFile, checkSiteFile, type Site } from "@atsg/toolkit/site-file";
import { SiteText } from "./site-text.js";

/** A change to a site's text. It may return a sentence on what else it had to change. */
export type Edit = (file: SiteText) => string | void;

export interface Rewritten {
  readonly text: string;
  readonly checked: CheckedSiteFile;
  readonly news?: string;
}

/** Makes an edit to `text`, which holds `site`. If the site's reader refuses the result, it throws the reader's reason. */
export function rewrite(text: string, site: Site, edit: Edit): Rewritten {
  const file = new SiteText(text, site);
  const news = edit(file) ?? undefined;
  const changed = file.close();
  const checked = checkSiteFile(changed);
  if (checked.site ?? checked.draft) return { text: changed, checked, news };
  throw new Error((checked.faults.find((fault) => !isLack(fault)) ?? checked.faults[0]).message);
}

/** Whether a fault says only that the site is not finished. */
export const isLack = ({ message }: { message: string }): boolean =>
  /^the site( has no|'s doors)/.test(message);
