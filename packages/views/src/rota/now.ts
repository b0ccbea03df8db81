// Runs in the reader's browser, from its source text, so it may use nothing outside its own body.

/** What the script needs besides the page's own lines. */
export interface Timing {
  readonly secondsPerRound: number;
  readonly rounds: number;
}

/**
 * Shows where the chosen guard should be now, and where next, by the clock of this device. Each night's element says
 * when it begins, and each of its lines how many rounds are over by then.
 */
export function showNow(root: HTMLElement, { secondsPerRound, rounds }: Timing): () => void {
  const STEPS_AHEAD = 3;
  const panel = root.querySelector<HTMLElement>(".now")!;
  const picker = panel.querySelector("select")!;
  const sheets = [...root.querySelectorAll<HTMLElement>(".sheet")];
  // A date and time without a zone is read in the zone of this device.
  const timeOf = (night: HTMLElement, over: number): number =>
    Date.parse(night.dataset.begins!) + 1000 * secondsPerRound * over;
  const whenOf = (line: Element): string => line.firstElementChild!.textContent.split("–")[0];
  const whatOf = (line: Element): string => line.lastElementChild!.textContent;
  const listOf = (lines: Element[]): string =>
    lines
      .slice(0, STEPS_AHEAD)
      .map((line) => `${whenOf(line)} ${whatOf(line)}`)
      .join("\n");
  const waitOf = (milliseconds: number): string => {
    const minutes = Math.ceil(milliseconds / 60_000);
    if (minutes >= 48 * 60) return `${Math.floor(minutes / 60 / 24)} days`;
    return minutes < 60 ? `${minutes} min` : `${Math.floor(minutes / 60)} h ${minutes % 60} min`;
  };
  const say = (current: Element | undefined, texts: string[]): void => {
    for (const line of root.querySelectorAll("[aria-current]")) line.removeAttribute("aria-current");
    current?.setAttribute("aria-current", "time");
    panel.querySelectorAll("dd").forEach((field, at) => {
      if (field.textContent !== texts[at]) field.textContent = texts[at];
    });
  };
  const update = (): void => {
    const now = Date.now();
    const night = sheets
      .filter((sheet) => sheet.dataset.guard === picker.value)
      .flatMap((sheet) => [...sheet.querySelectorAll<HTMLElement>(".night")])
      .find((each) => now < timeOf(each, rounds));
    if (!night) return say(undefined, ["Off duty", "This rota is over.", "Ask for a new rota."]);
    const lines = [...night.querySelectorAll<HTMLElement>("li[data-after]")];
    const beginOf = (line: HTMLElement): number => timeOf(night, Number(line.dataset.after));
    const ahead = lines.filter((line) => beginOf(line) > now);
    const current = lines[lines.length - ahead.length - 1] as HTMLElement | undefined;
    if (!current) {
      const wait = waitOf(timeOf(night, 0) - now);
      return say(undefined, [
        "Off duty",
        `The next shift begins in ${wait}, on ${night.dataset.day}.`,
        listOf(ahead),
      ]);
    }
    const [until, left] = ahead[0]
      ? [whenOf(ahead[0]), beginOf(ahead[0])]
      : [night.dataset.ends, timeOf(night, rounds)];
    say(current, [
      whatOf(current),
      `until ${until} (${waitOf(left - now)})`,
      listOf(ahead) || `${until} end of shift`,
    ]);
  };
  const choose = (): void => {
    for (const sheet of sheets) sheet.classList.toggle("of-another", sheet.dataset.guard !== picker.value);
    update();
  };
  // The address keeps the choice through a reload, and lets a link be sent to one guard.
  picker.value = /^#guard-(\d+)$/.exec(location.hash)?.[1] ?? "1";
  picker.value ||= "1";
  picker.onchange = () => {
    choose();
    location.replace(`#guard-${picker.value}`);
  };
  choose();
  panel.hidden = false;
  const timer = setInterval(update, 1000);
  return () => clearInterval(timer);
}
