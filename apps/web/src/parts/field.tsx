// Fields, and the buttons that wait for them. A form is any element with `data-form`.
import { typedValues } from "@atsg/toolkit/site-file";
import type { ComponentChildren, Ref, VNode } from "preact";
import { useId, useLayoutEffect, useState } from "preact/hooks";
import { messageOf, sentence } from "./fault.js";

interface FieldProps {
  readonly label: string;
  readonly value: string | number | undefined;
  readonly placeholder?: string;
  /** A line under the field, such as what its value comes to. */
  readonly hint?: string;
  readonly inputMode?: "decimal" | "numeric";
  readonly inputRef?: Ref<HTMLInputElement>;
  /** Is given the text once the user leaves the field or presses Enter. If it throws, the field shows why. */
  readonly onEnter: (text: string) => void;
  /** Is called when Enter or Escape has ended the typing. */
  readonly onDone?: () => void;
}

/** A labelled line of text. What is typed stays in it until it is accepted or dropped, or its value is changed elsewhere. */
export function Field({ label, value, hint, onEnter, onDone, inputRef, ...input }: FieldProps): VNode {
  const [typed, setTyped] = useState<{ text: string; fault?: string }>();
  const [noteId, kept] = [useId(), String(value ?? "")];
  useLayoutEffect(() => setTyped(undefined), [kept]);
  const accept = (text: string): boolean => {
    try {
      if (text !== kept) onEnter(text.trim());
      setTyped(undefined);
      return true;
    } catch (error) {
      setTyped({ text, fault: sentence(messageOf(error)) });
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
          value={typed?.text ?? kept}
          spellcheck={false}
          data-typing={typed ? "" : undefined}
          aria-invalid={typed?.fault !== undefined}
          aria-describedby={noteId}
          onInput={({ currentTarget }) => setTyped({ text: currentTarget.value })}
          onBlur={({ currentTarget }) => typed && accept(currentTarget.value)}
          onKeyDown={(event) => {
            if (event.isComposing) return;
            if (event.key === "Escape") setTyped(undefined);
            else if (event.key !== "Enter" || !accept(event.currentTarget.value)) return;
            event.preventDefault();
            // Leaving the field any sooner would enter its text again.
            if (onDone) queueMicrotask(onDone);
          }}
        />
      </label>
      {typed?.fault ? (
        <div class="field-fault small">
          <p id={noteId} role="alert">
            {typed.fault}
          </p>
          <button type="button" class="quiet" onClick={() => setTyped(undefined)}>
            {kept ? `Keep ${kept}` : "Leave it empty"}
          </button>
        </div>
      ) : (
        hint && <span id={noteId}>{hint}</span>
      )}
    </div>
  );
}

/** Leads to the first field with a fault inside the elements of a selector, or inside one element. Returns whether there is one. */
export function focusFault(within: string | Element): boolean {
  const FAULTY = '[aria-invalid="true"]';
  const faulty =
    typeof within === "string"
      ? document.querySelector<HTMLElement>(`${within} ${FAULTY}`)
      : within.querySelector<HTMLElement>(FAULTY);
  unfoldTo(faulty);
  faulty?.focus();
  return faulty !== null;
}

/** Opens every fold that an element is in. */
export function unfoldTo(element: Element | null): void {
  for (let fold = element?.closest("details"); fold; fold = fold.parentElement?.closest("details"))
    fold.open = true;
}

interface ActionProps {
  readonly children: ComponentChildren;
  readonly class?: string;
  readonly disabled?: boolean;
  /** True while it needs no field, as when it stops what it began. */
  readonly isFree?: boolean;
  readonly onClick: () => unknown;
}

/**
 * A button that needs the fields of its form, or of the whole page if it is in none. While one of them has a fault,
 * pressing it leads there instead. A double click presses it once.
 */
export function Action({ onClick, isFree, ...button }: ActionProps): VNode {
  return (
    <button
      {...button}
      type="button"
      // Safari gives a button no focus, so the field that is being typed in would not be entered.
      onMouseDown={({ currentTarget }) => currentTarget.focus()}
      onClick={({ currentTarget, detail }) => {
        if (detail < 2 && (isFree || !focusFault(currentTarget.closest("[data-form]") ?? document.body)))
          onClick();
      }}
    />
  );
}

/** The readers of a site file, for `onEnter`. Each throws the reason why a file would be refused. */
export const { amount: amountIn, count: countIn, alpha: alphaIn, slack: slackIn } = typedValues;
