import { signal } from "@preact/signals";
import type { ComponentType } from "preact";

/** One part of the app. Its code is fetched when it is first shown. */
export interface Tab {
  /** What follows the # in the tab's address. */
  readonly id: string;
  readonly label: string;
  load(): Promise<ComponentType>;
}

export const TABS: readonly Tab[] = [
  { id: "plan", label: "Plan", load: async () => (await import("../plan/plan-tab.js")).PlanTab },
  { id: "play", label: "Play", load: async () => (await import("../play/play-tab.js")).PlayTab },
  { id: "study", label: "Study", load: async () => (await import("../study/study-tab.js")).StudyTab },
  { id: "fit", label: "Fit", load: async () => (await import("../fit/fit-tab.js")).FitTab },
];

const tabInAddress = (): Tab => TABS.find(({ id }) => location.hash === `#${id}`) ?? TABS[0];

/** The tab that the address names, so that links, the Back button and a reload all work. */
export const currentTab = signal(tabInAddress());
addEventListener("hashchange", () => (currentTab.value = tabInAddress()));
