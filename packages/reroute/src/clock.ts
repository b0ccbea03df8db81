/** Some time that a part of the search may take. It runs out at once if the caller aborts. */
export class Clock {
  private readonly started = performance.now();

  constructor(
    readonly limit: number,
    private readonly signal?: AbortSignal,
  ) {}

  get seconds(): number {
    return (performance.now() - this.started) / 1000;
  }

  get secondsLeft(): number {
    return this.signal?.aborted ? 0 : Math.max(0, this.limit - this.seconds);
  }

  get isUp(): boolean {
    return this.secondsLeft === 0;
  }

  /** A clock that starts now, with a share of the time that is left. */
  share(share: number): Clock {
    return new Clock(share * this.secondsLeft || 0, this.signal);
  }

  /** A clock that starts now, with at most so many seconds. */
  atMost(seconds: number): Clock {
    return new Clock(Math.min(seconds, this.secondsLeft), this.signal);
  }
}
