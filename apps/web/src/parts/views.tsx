import { STYLE } from "@atsg/views";
import type { ComponentChildren, VNode } from "preact";

// The pages' style sheet is written for a whole page. Nested like this, it applies only inside `Views`.
const sheet = new CSSStyleSheet();
sheet.replaceSync(`@layer views { .views { ${STYLE.replaceAll(":root", "&")} } }`);
document.adoptedStyleSheets.push(sheet);

/** Goes round components of `@atsg/views`, and gives them their style. */
export function Views({ children }: { children: ComponentChildren }): VNode {
  return <div class="views">{children}</div>;
}
