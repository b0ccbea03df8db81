const BRIEF = new Intl.NumberFormat("en", { notation: "compact", maximumSignificantDigits: 3 });

/** An amount in about five characters, for a label in a picture: "0.25", "100", "2.5M". */
export function formatBrief(amount: number): string {
  const size = Math.abs(amount);
  const digits = size !== 0 && (size < 1e-3 || size >= 1e15) ? size.toExponential(1) : BRIEF.format(size);
  return amount < 0 ? `−${digits}` : digits;
}
