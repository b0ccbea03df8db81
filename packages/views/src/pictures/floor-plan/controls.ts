// The player's behaviour in a browser. A page holds these functions' source, so they use nothing outside their bodies.
import type { Scene } from "./scene.js";

/** Makes the slider, the menus and the Play buttons inside `root` work. Returns a function that disconnects them. */
export function connectRounds(root: HTMLElement, { frames, attacks, patrols, spots }: Scene): () => void {
  const MILLISECONDS_A_ROUND = 900;
  const all = (selector: string): HTMLElement[] => [...root.querySelectorAll<HTMLElement>(selector)];
  const [slider, patrolMenu, attackMenu] = ["round", "patrol", "attack"].map((name) =>
    root.querySelector<HTMLInputElement>(`[name=${name}]`)!,
  );
  const [play, when, caption, stage, view] = [".play", ".when", ".caption", ".stage", ".view"].map(
    (name) => all(name)[0],
  );
  const [rooms, routes, guards] = [".room", ".view .route", ".view .token.of-guard"].map(all);
  const [attacker] = all(".view .token.of-attacker");

  const put = (token: HTMLElement, at?: { x: number; y: number }): void => {
    token.style.display = at ? "" : "none";
    if (at) token.style.translate = `${at.x}px ${at.y}px`;
  };
  const shade = (room: HTMLElement, chance: number, text: string): void => {
    room.querySelector<HTMLElement>(".presence")!.style.setProperty("--shade", String(chance));
    room.querySelector(".share")!.textContent = text;
  };
  const show = (): void => {
    const [round, patrol, attack] = [slider, patrolMenu, attackMenu].map(({ value }) => Number(value));
    const team = patrol < 0 ? undefined : patrols[patrol].map((route) => route[round]);
    const caughtIn = team ? attacks[attack].caughtIn[patrol] : 0;
    const caught = caughtIn > 0 && caughtIn <= round;
    const reached = caught ? caughtIn : round;
    const { at, deed, chance } = attacks[attack].frames[reached];

    for (const room of rooms) shade(room, 0, "");
    if (team) for (const room of team) shade(rooms[room], 0.5, "");
    else for (const [room, share, text] of frames[round].presence) shade(rooms[room], share, text);
    guards.forEach((token, guard) => put(token, team && spots[guard][team[guard]]));
    put(attacker, at);
    routes.forEach((route, index) => (route.style.display = index === attack ? "" : "none"));
    for (const step of all(".step")) step.classList.toggle("ahead", Number(step.dataset.round) > reached);
    when.textContent = slider.ariaValueText = frames[round].when;
    if (caught) caption.textContent = `This patrol catches the attacker (${frames[caughtIn].when}).`;
    else if (team) caption.textContent = round ? `${deed} This patrol has not caught him.` : deed;
    else caption.textContent = round ? `${deed} Chance that he has been caught: ${chance}.` : deed;
  };

  let timer: number | undefined;
  const pause = (): void => {
    window.clearInterval(timer);
    timer = undefined;
    play.textContent = "Play";
  };
  const advance = (): void => {
    slider.valueAsNumber = (slider.valueAsNumber + 1) % frames.length;
    show();
    if (slider.value === slider.max) pause();
  };
  const start = (): void => {
    pause();
    play.textContent = "Pause";
    timer = window.setInterval(advance, MILLISECONDS_A_ROUND);
  };
  play.onclick = () => {
    if (timer !== undefined) return pause();
    start();
    advance();
  };
  slider.oninput = () => {
    pause();
    show();
  };
  const choose = (): void => {
    show();
    // A zoomed plan moves to the attacker's route.
    const [route, frame] = [routes[Number(attackMenu.value)], view].map((each) =>
      each.getBoundingClientRect(),
    );
    if (route.width > 0)
      view.scrollBy(
        (route.left + route.right - frame.left - frame.right) / 2,
        (route.top + route.bottom - frame.top - frame.bottom) / 2,
      );
  };
  patrolMenu.onchange = show;
  attackMenu.onchange = choose;
  for (const button of all("[data-patrol], [data-attack]")) {
    button.onclick = () => {
      patrolMenu.value = button.dataset.patrol ?? patrolMenu.value;
      attackMenu.value = button.dataset.attack ?? attackMenu.value;
      slider.value = "0";
      choose();
      start();
      stage.scrollIntoView({ block: "nearest" });
    };
  }
  show();
  return pause;
}

/** Makes the zoom buttons work. A plan too large to read opens zoomed in on its focus. */
export function connectZoom(root: HTMLElement, { whole, focus }: Scene): void {
  const [STEP, LEGIBLE, OPENING, LARGEST] = [1.5, 0.55, 0.7, 2];
  const view = root.querySelector(".view")!;
  const plan = view.querySelector("svg")!;
  let zoom = 1;
  const fitted = (): number => plan.getBoundingClientRect().width / whole.width / zoom;
  const zoomTo = (wanted: number, across: number, down: number): void => {
    zoom = Math.max(1, Math.min(wanted, LARGEST / fitted()));
    plan.style.setProperty("--zoom", String(zoom));
    view.scrollTo(
      across * view.scrollWidth - view.clientWidth / 2,
      down * view.scrollHeight - view.clientHeight / 2,
    );
  };
  const zoomBy = (factor: number): void =>
    zoomTo(
      zoom * factor,
      (view.scrollLeft + view.clientWidth / 2) / view.scrollWidth,
      (view.scrollTop + view.clientHeight / 2) / view.scrollHeight,
    );
  root.querySelector<HTMLElement>(".zoom-in")!.onclick = () => zoomBy(STEP);
  root.querySelector<HTMLElement>(".zoom-out")!.onclick = () => zoomBy(1 / STEP);
  if (fitted() >= LEGIBLE || fitted() === 0) return;
  zoomTo(OPENING / fitted(), (focus.x - whole.left) / whole.width, (focus.y - whole.top) / whole.height);
}
