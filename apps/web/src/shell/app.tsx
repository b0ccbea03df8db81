import type { VNode } from "preact";
import { useErrorBoundary } from "preact/hooks";
import { Fault } from "../parts/fault.js";
import { useAsync } from "../parts/use-async.js";
import { currentTab, type Tab, TABS } from "./tabs.js";

/** The bar of tabs, and the tab that is open. */
export function App(): VNode {
  const open = currentTab.value;
  return (
    <>
      <header class="top">
        <h1>
          <img src="icon.svg" alt="" width="26" height="26" />
          ATSG
        </h1>
        <nav aria-label="Parts of the app">
          {TABS.map((tab) => (
            <a key={tab.id} href={`#${tab.id}`} aria-current={tab === open ? "page" : undefined}>
              {tab.label}
            </a>
          ))}
        </nav>
        <p>Everything stays on this computer</p>
      </header>
      <main>
        <TabContent key={open.id} tab={open} />
      </main>
    </>
  );
}

function TabContent({ tab }: { tab: Tab }): VNode {
  const { value: Content, error } = useAsync(() => tab.load(), [tab]);
  const [crash, retry] = useErrorBoundary() as [unknown, () => void];
  if (crash ?? error) {
    return (
      <div class="page stack">
        <Fault error={crash ?? error} />
        <p>
          <button onClick={crash ? retry : () => location.reload()}>Try again</button>
        </p>
      </div>
    );
  }
  return Content ? <Content /> : <p class="page muted">Loading…</p>;
}
