import type { Bounds } from "../../floor/geometry.js";
import type { Frame } from "./timeline.js";

/** What the drawing tells the scripts. Their source is copied into the page, so they use nothing outside their own bodies. */
export interface Scene {
  readonly frames: readonly Frame[];
  readonly whole: Bounds;
  /** The part that either player visits. */
  readonly action: Bounds;
}

/** In the browser: makes the slider and the Play button show the rounds. */
function connectRounds(plan: SVGSVGElement, { frames }: Scene): void {
  const find = (id: string): HTMLInputElement => document.querySelector(`#${id}`)!;
  const [slider, play] = [find("round"), find("play")];
  const rooms = plan.querySelectorAll<SVGGElement>(".room");
  const steps = plan.querySelectorAll(".step");
  let shown = frames[0];

  const shade = (room: number, probability: number, text: string): void => {
    // The square root keeps a small chance visible.
    rooms[room].style.setProperty("--presence", String(Math.sqrt(probability)));
    rooms[room].querySelector(".share")!.textContent = text;
  };
  const show = (): void => {
    const round = slider.valueAsNumber;
    for (const [room] of shown.defender) shade(room, 0, "");
    rooms[shown.attacker].classList.remove("attacked");
    shown = frames[round];
    for (const [room, probability, text] of shown.defender) shade(room, probability, text);
    rooms[shown.attacker].classList.add("attacked");
    steps.forEach((step) =>
      step.classList.toggle("walked", Number(step.getAttribute("data-round")) <= round),
    );
    find("round-shown").textContent = slider.ariaValueText = round ? `${round} of ${slider.max}` : "start";
    find("caption").textContent = shown.caption;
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
  play.addEventListener("click", () => {
    if (timer !== undefined) return pause();
    play.textContent = "Pause";
    timer = window.setInterval(advance, 900);
    advance();
  });
  slider.addEventListener("input", () => {
    pause();
    show();
  });
  show();
}

/** In the browser: makes the zoom buttons work. A plan too large to read opens on the part where the action is. */
function connectZoom(plan: SVGSVGElement, { whole, action }: Scene): void {
  const [STEP, LEGIBLE, LARGEST] = [1.5, 0.5, 2];
  const view = plan.parentElement!;
  const fitted = plan.clientWidth / whole.width;
  let zoom = 1;
  const zoomTo = (wanted: number, across: number, down: number): void => {
    zoom = Math.max(1, Math.min(wanted, LARGEST / fitted));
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
  document.querySelector("#zoom-in")!.addEventListener("click", () => zoomBy(STEP));
  document.querySelector("#zoom-out")!.addEventListener("click", () => zoomBy(1 / STEP));
  if (fitted >= LEGIBLE) return;
  const scale = Math.min(1, view.clientWidth / action.width, view.clientHeight / action.height);
  zoomTo(
    scale / fitted,
    (action.left + action.width / 2 - whole.left) / whole.width,
    (action.top + action.height / 2 - whole.top) / whole.height,
  );
}

/** The page's script, which goes after the drawing. */
export const SCRIPT = `{
const plan = document.querySelector("#plan");
const scene = JSON.parse(plan.dataset.scene);
(${connectRounds.toString()})(plan, scene);
(${connectZoom.toString()})(plan, scene);
}`;
