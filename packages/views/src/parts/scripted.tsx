import { type ComponentChildren, createContext, type VNode } from "preact";
import { useContext, useLayoutEffect, useMemo, useRef } from "preact/hooks";

/** True while a page is rendered into a file, and false in a running app. */
export const InFile = createContext(false);

/** Brings the elements inside `root` to life. It may use nothing outside its own body, and may return a way to stop. */
type Connect<Data> = (root: HTMLElement, data: Data) => (() => void) | void;

interface Props<Data> {
  readonly class: string;
  /** It must survive being written as JSON. */
  readonly data: Data;
  readonly connect: readonly Connect<Data>[];
  readonly children: ComponentChildren;
}

/** A part with controls. In a file it carries the source of `connect` as a script. An app, which may forbid that, calls it. */
export function Scripted<Data>({ class: kind, data, connect, children }: Props<Data>): VNode {
  const root = useRef<HTMLDivElement>(null);
  const json = useMemo(() => JSON.stringify(data), [data]);
  useLayoutEffect(() => {
    const stops = connect.map((each) => each(root.current!, data));
    return () => stops.forEach((stop) => stop?.());
  }, [json]);
  if (!useContext(InFile)) {
    // The controls change these elements behind Preact's back, so other data gets fresh ones.
    return (
      <div class={kind} key={json} ref={root}>
        {children}
      </div>
    );
  }
  const script = `{
const root = document.currentScript.parentElement;
for (const connect of [${connect.join(",\n")}]) connect(root, JSON.parse(root.dataset.json));
}`;
  return (
    <div class={kind} data-json={json}>
      {children}
      <script dangerouslySetInnerHTML={{ __html: script }} />
    </div>
  );
}
