import { useEffect, useState } from "preact/hooks";

/** How long a round is shown, and the most that a whole replay may last, in milliseconds. */
const ROUND_TIME = 650;
const LONGEST = 5000;

/** Counts from round 0 to `last` whenever `subject` changes. It gives the round, and a way to jump to the end. */
export function useReplay(subject: object | undefined, last: number): [round: number, skip: () => void] {
  const [reached, setReached] = useState({ subject, round: 0 });
  const first = matchMedia("(prefers-reduced-motion: reduce)").matches ? last : 0;
  const round = subject && reached.subject === subject ? reached.round : first;
  useEffect(() => {
    if (!subject || round >= last) return undefined;
    const timer = setTimeout(
      () => setReached({ subject, round: round + 1 }),
      Math.min(ROUND_TIME, LONGEST / last),
    );
    return () => clearTimeout(timer);
  }, [subject, round, last]);
  return [round, () => setReached({ subject, round: last })];
}
