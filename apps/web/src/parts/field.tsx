import type { Ref, VNode } from "preact";
import { useId, useState } from "preact/hooks";
import { messageOf } from "./fault.js";

interface FieldProps {
  readonly label: string;
  readonly value: string | number | undefined;
  readonly placeholder?: string;
  readonly inputMode?: "decimal" | "numeric";
  readonly inputRef?: Ref<HTMLInputElement>;
  /** Is given the text once the user leaves the field or presses Enter. If it throws, the field shows why. */
  readonly onEnter: (text: string) => void;
  /** Is called when Enter or Escape has ended the typing. */
  readonly onDone?: () => void;
}

/** A labelled line of text. What is typed stays in it until it is accepted, or dropped with Escape. */
export function Field({ label, value, onEnter, onDone, inputRef, ...input }: FieldProps): VNode {
  const [typed, setTyped] = useState<{ text: string; fault?: string }>();
  const faultId = useId();
  const accept = (text: string): boolean => {
    try {
      if (text !== String(value ?? "")) onEnter(text.trim());
      setTyped(undefined);
      return true;
    } catch (error) {
      setTyped({ text, fault: messageOf(error) });
      return false;
    }
  };
  return (
    <div class="field">
      <label class="field">
        <span>{label}</span>
        <input
          {...input}
          ref={inputRef}
          value={typed?.text ?? value ?? ""}
          spellcheck={false}
          data-typing={typed ? "" : undefined}
          aria-invalid={typed?.fault !== undefined}
          aria-describedby={faultId}
          onInput={({ currentTarget }) => setTyped({ text: currentTarget.value })}
          onChange={({ currentTarget }) => accept(currentTarget.value)}
          onKeyDown={(event) => {
            if (event.isComposing) return;
            if (event.key === "Escape") {
              event.currentTarget.value = String(value ?? "");
              setTyped(undefined);
            } else if (event.key !== "Enter" || !accept(event.currentTarget.value)) return;
            event.preventDefault();
            onDone?.();
          }}
        />
      </label>
      {typed?.fault && (
        <p id={faultId} class="field-fault small" role="alert">
          {typed.fault}
        </p>
      )}
    </div>
  );
}

/** Leads to the first field with a fault inside the elements of a selector, and returns whether there is one. */
export function focusFault(within: string): boolean {
  const faulty = document.querySelector<HTMLElement>(`${within} [aria-invalid="true"]`);
  const folded = faulty?.closest("details");
  if (folded) folded.open = true;
  faulty?.focus();
  return faulty !== null;
}

/** The number in a field, which may have commas or spaces between its thousands. */
export function amountIn(text: string): number {
  const digits = /^[1-9]\d{0,2}([, ]\d{3})+(\.\d*)?$/.test(text) ? text.replace(/[, ]/g, "") : text;
  const amount = digits === "" ? NaN : Number(digits);
  if (amount >= 0 && amount < Infinity) return amount;
  throw new Error("Type a number of at least 0, such as 2500 or 0.5.");
}

/** The whole number in a field. */
export function countIn(text: string, least = 1, most = Infinity): number {
  if (/^\d+$/.test(text) && Number(text) >= least && Number(text) <= most) return Number(text);
  throw new Error(
    `Type a whole number ${most < Infinity ? `from ${least} to ${most}` : `of at least ${least}`}.`,
  );
}
