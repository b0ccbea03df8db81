import type { ComponentChildren, VNode } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";

/** The heading of a new screen. It takes the keyboard, so that reading and the Tab key start from the top. */
export function Heading({ children }: { children: ComponentChildren }): VNode {
  const heading = useRef<HTMLHeadingElement>(null);
  useLayoutEffect(() => {
    heading.current!.focus();
    scrollTo(0, 0);
  }, []);
  return (
    <h1 ref={heading} tabindex={-1}>
      {children}
    </h1>
  );
}
