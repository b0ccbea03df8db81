// The toolkit's messages name the command's flags. The app has fields in their place.

const REWORDINGS: readonly (readonly [RegExp, string])[] = [
  [/use --zero-sum/g, "tick Zero-sum under Details"],
  [/--zero-sum (is for single numbers); leave it out/, "Zero-sum $1; untick it under Details"],
  [/give --guards/g, "set Guards under Details"],
  [/--guards/g, "Guards"],
  [/--rounds/g, "Rounds"],
  [/--zero-sum/g, "Zero-sum"],
  [/--leader 2/g, "“The second player commits”"],
  [/ \(--[^)]*\)/g, ""],
  [/For other headings, add flags .*/, "Type other headings under Columns."],
  [/choose one, as in --column .*/, "type one of them under Columns"],
  [/add --column minutes=.*/, "under Columns, type it as Minutes or Metres, or type “none” as Minutes"],
  [/--column (\w+): /, "the column for $1: "],
  [/Make a site of it first: atsg import .*/, "To make a site of it, open it as a file."],
  [/[,.] (or for|To make a site of) [^.]*\.xlsx file, use atsg import/, ""],
  [/; atsg solve --json prints a file with them/, ""],
  [/; choose one of them with Guards/, "; open the solution of one"],
  [/, so try (Guards|Rounds) (\d+)/, ", so set $1 to $2"],
  [/atsg evaluate searches widely, and/, "solving again searches widely, and"],
];

export const inAppWords = (text: string): string =>
  REWORDINGS.reduce((reworded, [flag, words]) => reworded.replace(flag, words), text);

/** Throws an error again, in the app's words. */
export function rethrow(error: unknown): never {
  if (error instanceof Error && inAppWords(error.message) !== error.message)
    throw new Error(inAppWords(error.message), { cause: error });
  throw error;
}
