/** Users' text, with the characters that a terminal would obey written out as escapes. */
export function printable(text: string): string {
  // The marks that isolate a name on a page may show as boxes here.
  return text
    .replace(/\u2068([^\u2068\u2069]*)\u2069/g, "$1")
    .replace(
      /[\p{Cc}\u202a-\u202e\u2066-\u2069]/gu,
      (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`,
    );
}
