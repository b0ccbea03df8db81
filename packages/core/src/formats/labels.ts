import leven from "leven";

/**
 * A file's labels as distinct names. Only an empty or a repeated label changes: it gains its
 * number, as in "#2" or "Call #2". Labels are numbered from 1 unless `numbers` is given.
 */
export function distinctNames(labels: readonly string[], numbers?: readonly number[]): string[] {
  const uses = new Map<string, number>();
  for (const label of labels) uses.set(label, (uses.get(label) ?? 0) + 1);
  return labels.map((label, index) => {
    if (label.trim() !== "" && uses.get(label) === 1) return label;
    let name = `${label} #${numbers?.[index] ?? index + 1}`.trimStart();
    while (uses.has(name)) name += "'";
    uses.set(name, 1);
    return name;
  });
}

/** The name that a misspelt word most likely stands for, if any is close. Letter case and punctuation do not count. */
export function nearestName(word: string, names: Iterable<string>): string | undefined {
  const plain = (text: string): string => text.toLowerCase().replace(/[^\p{L}\p{N}]/gu, "");
  const letters = (text: string): string => [...text].sort().join("");
  const typed = plain(word);
  let nearest: string | undefined;
  let least = Infinity;
  for (const name of names) {
    const known = plain(name);
    const limit = Math.max(known.length, typed.length) / 3;
    if (Math.abs(known.length - typed.length) > limit) continue;
    let edits = leven(typed, known);
    // Two swapped letters are one slip of the fingers, but two edits.
    if (edits === 2 && letters(typed) === letters(known)) edits = 1;
    if (edits <= limit && edits < least) [nearest, least] = [name, edits];
  }
  return nearest;
}

/** Users' text as a message quotes it: on one line, and cut short. */
export function excerpt(text: string): string {
  return JSON.stringify(text.length > 40 ? `${text.slice(0, 40)}…` : text);
}
