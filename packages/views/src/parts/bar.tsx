import { formatShare } from "@atsg/toolkit/wording";
import type { VNode } from "preact";

interface Props {
  readonly share: number;
  readonly decimals?: number;
  /** `perceived` and `risk` have colours of their own. */
  readonly kind?: string;
}

/** A probability as a bar and a percentage. */
export function Bar({ share, decimals, kind = "" }: Props): VNode {
  return (
    <span class={`bar ${kind}`} style={{ "--share": share.toFixed(4) }}>
      {formatShare(share, decimals)}
    </span>
  );
}
