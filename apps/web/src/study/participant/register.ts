// Everyone who has taken part in one browser. Each has a key of their own, and nothing here ever erases one: a page cannot
// tell whether a download has succeeded, so this may be the only copy.
import type { Night } from "../../play/observations.js";
import type { Progress } from "./progress.js";

export class Register {
  private readonly prefix: string;
  /** What the browser has refused to keep, because its store is full or a local file has none. */
  private readonly unkept = new Map<string, Progress>();

  /** `storage` is a function, since even asking for the store may throw. */
  constructor(
    study: string,
    private readonly storage: () => Storage,
  ) {
    this.prefix = `atsg-study-${study}-`;
  }

  get hasUnkept(): boolean {
    return this.unkept.size > 0;
  }

  /** Those who have begun, the latest first. */
  all(): Progress[] {
    const keys = attempt(() => Object.keys(this.storage())) ?? [];
    const stored = keys
      .filter((key) => key.startsWith(this.prefix))
      .map((key) => key.slice(this.prefix.length));
    return [...new Set([...stored, ...this.unkept.keys()])]
      .flatMap((participant) => this.find(participant) ?? [])
      .sort((one, other) => other.begun - one.begun);
  }

  /** A participant's latest progress, which another tab may have made. */
  find(participant: string): Progress | undefined {
    const stored = (): Progress | undefined =>
      (JSON.parse(this.storage().getItem(this.prefix + participant)!) as Progress | null) ?? undefined;
    return this.unkept.get(participant) ?? attempt(stored);
  }

  /** Adds an attack to a participant's progress, unless another tab has made that attack already. Returns whether it did. */
  add(progress: Progress, night: Night): boolean {
    const { participant, nights } = progress;
    if ((this.find(participant)?.nights.length ?? 0) > nights.length) return false;
    this.keep({ ...progress, nights: [...nights, night] });
    return true;
  }

  /** Stores a participant's progress, and tries again with all that was refused before. */
  keep(progress: Progress): void {
    this.unkept.set(progress.participant, progress);
    for (const [participant, waiting] of this.unkept) {
      attempt(() => {
        this.storage().setItem(this.prefix + participant, JSON.stringify(waiting));
        this.unkept.delete(participant);
      });
    }
  }
}

function attempt<Result>(step: () => Result): Result | undefined {
  try {
    return step();
  } catch {
    return undefined;
  }
}
