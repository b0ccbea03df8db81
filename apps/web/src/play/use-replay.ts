import { useEffect, useState } from "preact/hooks";

/** How long a round is shown, and the most that a whole replay may last, in milliseconds. */
const ROUND_TIME = 650;
const LONGEST = 5000;

/** Counts from round `first` to `last` whenever `subject` changes. It gives the round, and a way to jump to the end. */
export function useReplay(
  subject: object | undefined,
  first: number,
  last: number,
): [round: number, skip: () => void] {
  const [reached, setReached] = useState<{ subject?: object; round: number }>();
  const start = matchMedia("(prefers-reduced-motion: reduce)").matches ? last : first;
  const round = subject && reached?.subject === subject ? reached.round : start;
  useEffect(() => {
    if (!subject || round >= last) return undefined;
    const timer = setTimeout(
      () => setReached({ subject, round: round + 1 }),
      Math.min(ROUND_TIME, LONGEST / (last - first)),
    );
    return () => clearTimeout(timer);
  }, [subject, round, first, last]);
  return [round, () => setReached({ subject, round: last })];
}
