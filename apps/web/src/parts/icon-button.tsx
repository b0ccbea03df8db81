import type { LucideIcon } from "lucide-preact";
import type { VNode } from "preact";

interface IconButtonProps {
  readonly label: string;
  readonly Icon: LucideIcon;
  /** A disabled button stays in the order of Tab, so that the focus is not lost when its own click disables it. */
  readonly disabled?: boolean;
  readonly onClick: () => void;
}

/** A button that shows only an icon. Its label is a tooltip, and what a screen reader says. */
export function IconButton({ label, Icon, disabled, onClick }: IconButtonProps): VNode {
  return (
    <button
      type="button"
      class="quiet icon"
      title={label}
      aria-label={label}
      aria-disabled={disabled}
      onClick={disabled ? undefined : onClick}
    >
      <Icon />
    </button>
  );
}
