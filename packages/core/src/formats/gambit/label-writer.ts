import { distinctNames, excerpt } from "../labels.js";

/**
 * Gambit has no escape for a backslash. It misreads one that comes last, before a quote or beside
 * another, and keeps any other.
 */
const UNREADABLE_BACKSLASHES = /\\{2,}|\\(?="|$)/g;

/** Writes names as labels that Gambit reads, and remembers which of them had to change. */
export class LabelWriter {
  private readonly changed = new Map<string, string>();
  private notAscii?: string;

  /** A title or a comment, in which any spacing is allowed. */
  text(text: string): string {
    return this.quote(text, withReadableBackslashes(text));
  }

  /** The name of a player, an information set or an action. */
  label(name: string): string {
    return this.quote(name, this.tidy(name));
  }

  /** Names in braces. Those that differed before they were changed still differ. */
  list(names: readonly string[]): string {
    const tidy = names.map((name) => this.tidy(name));
    const labels = tidy.some((label, index) => label !== names[index]) ? distinctNames(tidy) : tidy;
    return `{ ${labels.map((label, index) => this.quote(names[index], label)).join(" ")} }`;
  }

  warnings(): string[] {
    const warnings: string[] = [];
    const [first, ...others] = this.changed;
    if (first) {
      const more = others.length > 0 ? `, and ${others.length} more changed likewise` : "";
      warnings.push(
        `Gambit cannot read the spaces or backslashes in ${excerpt(first[0])}, so it is written as ${excerpt(first[1])}${more}`,
      );
    }
    if (this.notAscii !== undefined) {
      warnings.push(
        `Gambit 16.7 takes only ASCII in names; rename those like ${excerpt(this.notAscii)} to open the file there`,
      );
    }
    return warnings;
  }

  /** Gambit refuses a label with a control character, two spaces in a row, or a space at either end. */
  private tidy(name: string): string {
    if (/[^\p{ASCII}\s]/u.test(name)) this.notAscii ??= name;
    return withReadableBackslashes(name.replace(/[\s\p{Cc}]+/gu, " ").trim());
  }

  private quote(original: string, written: string): string {
    if (written !== original) this.changed.set(original, written);
    return `"${written.replaceAll('"', '\\"')}"`;
  }
}

function withReadableBackslashes(text: string): string {
  return text.replace(UNREADABLE_BACKSLASHES, (run) => "/".repeat(run.length));
}
