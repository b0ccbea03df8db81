/** A spreadsheet's text, with a byte-order mark if it needs one. Without it, Excel reads a name such as "Café" in a legacy code page. */
export function markIfUnicode(text: string): string {
  return /\P{ASCII}/u.test(text) ? `\uFEFF${text}` : text;
}
