/** An amount in a few characters, for a label in a picture: "0.25", "100", "2.5M". */
export function formatBrief(amount: number, digits = 3): string {
  const size = Math.abs(amount);
  const notation = size !== 0 && (size < 1e-4 || size >= 1e15) ? "scientific" : "compact";
  const text = size.toLocaleString("en", { notation, maximumSignificantDigits: digits }).replace("E", "e");
  return amount < 0 ? `−${text}` : text;
}
