/** A letter of a script that is written from right to left, or a mark that changes the direction of text. */
const TURNS_TEXT =
  /[\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufefc\u{10800}-\u{10fff}\u{1e800}-\u{1efff}\p{Bidi_Control}]/u;

/**
 * A name from a user's file, for use among other words. A Hebrew or Arabic name would turn the arrows and figures
 * beside it around, so it is put between Unicode's isolating marks. Any other name is returned as it is.
 */
export function isolated(name: string): string {
  return TURNS_TEXT.test(name) ? `\u2068${name}\u2069` : name;
}
