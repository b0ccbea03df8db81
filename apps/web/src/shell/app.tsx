import type { VNode } from "preact";
import { useErrorBoundary } from "preact/hooks";
import { Fault } from "../parts/fault.js";
import { useAsync } from "../parts/use-async.js";
import { save, storageFailed } from "../state/storage.js";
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
        {storageFailed.value && <FullStore />}
        <TabContent key={open.id} tab={open} />
      </main>
    </>
  );
}

function FullStore(): VNode {
  return (
    <div class="full-store notice warning row" role="alert">
      <p>
        <strong>This browser’s store is full or blocked, so your latest changes are not kept.</strong> What it
        held before is safe. Save your work to files before you close this page, or make room under Documents
        in Plan.
      </p>
      <button onClick={() => void save()}>Try again</button>
    </div>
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
