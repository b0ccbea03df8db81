import { InputError } from "../../errors.js";
import { excerpt } from "../labels.js";
import { parseNumber } from "../numbers.js";

/** A "label" is text in quotes, and a "word" is a number or a letter. */
type Kind = "label" | "word" | "{" | "}" | "end";

const [QUOTE, COMMA, BACKSLASH, OPEN, CLOSE, SPACE, DELETE] = [...'",\\{} \x7f'].map((mark) =>
  mark.charCodeAt(0),
);

/** Commas separate like spaces: files have them between payoffs, after the last, or nowhere. */
function isBlank(code: number): boolean {
  return code <= SPACE || code === COMMA || (code > DELETE && /\s/.test(String.fromCharCode(code)));
}

/** A cursor over the tokens of a Gambit file. Each reading method takes what is expected, for its message. */
export class Tokens {
  /** Where the next token starts. */
  offset = 0;
  private end = 0;
  private kind: Kind = "end";
  /** Where the first label starts that seems to have lost its closing quote. */
  private unclosed?: number;

  constructor(private readonly text: string) {
    this.advance();
  }

  at(kind: Kind): boolean {
    return this.kind === kind;
  }

  /** Takes the next token if it is of this kind. */
  skip(kind: Kind): boolean {
    if (this.kind !== kind) return false;
    this.advance();
    return true;
  }

  expect(kind: Kind, expected: string): void {
    if (!this.skip(kind)) throw this.unexpected(expected);
  }

  label(expected: string): string {
    if (this.kind !== "label") throw this.unexpected(`${expected} in straight double quotes`);
    const label = this.text.slice(this.offset + 1, this.end - 1);
    this.advance();
    return label.includes("\\") ? label.replace(/\\(["\\])/g, "$1") : label;
  }

  optionalLabel(): string | undefined {
    return this.kind === "label" ? this.label("a name") : undefined;
  }

  /** `{ "a" "b" }` */
  labels(expected: string): string[] {
    this.expect("{", `"{" before ${expected}`);
    const labels: string[] = [];
    while (this.kind === "label") labels.push(this.label(expected));
    this.expect("}", `a name in straight double quotes, or "}" after ${expected}`);
    return labels;
  }

  /** One of the given words, in either case. */
  word<Word extends string>(words: readonly Word[], expected: string): Word {
    const found = this.kind === "word" ? this.token().toLowerCase() : "";
    const word = words.find((candidate) => candidate === found);
    if (!word) throw this.unexpected(expected);
    this.advance();
    return word;
  }

  number(expected: string): number {
    const value = this.kind === "word" ? parseNumber(this.token()) : NaN;
    if (Number.isNaN(value)) throw this.unexpected(expected);
    this.advance();
    return value;
  }

  wholeNumber(expected: string): number {
    const value = this.kind === "word" ? parseNumber(this.token()) : NaN;
    if (!Number.isSafeInteger(value) || value < 0) throw this.unexpected(expected);
    this.advance();
    return value;
  }

  /** Counts lines from the start, so it is for messages only. */
  line(offset = this.offset): string {
    let line = 1;
    for (let at = this.text.indexOf("\n"); at >= 0 && at < offset; at = this.text.indexOf("\n", at + 1))
      line++;
    return `line ${line}`;
  }

  fault(cause: string, offset = this.offset): InputError {
    if (this.unclosed === undefined) return new InputError(`${this.line(offset)}: ${cause}`);
    const start = excerpt(
      this.text
        .slice(this.unclosed + 1, this.unclosed + 50)
        .split(/["\r\n]/)[0]
        .trim(),
    );
    return new InputError(`${this.line(this.unclosed)}: the name that starts ${start} has no closing quote`);
  }

  unexpected(expected: string): InputError {
    if (this.kind === "end") {
      const last = this.text.trimEnd().length;
      if (last === 0) return new InputError("the file is empty");
      return this.fault(`the file ends where ${expected} should come; is it truncated?`, last);
    }
    const found =
      this.kind === "label" ? `the name ${excerpt(this.token().slice(1, -1))}` : excerpt(this.token());
    return this.fault(`expected ${expected}, but found ${found}`);
  }

  /** The text of the next token, which stays the next. */
  token(): string {
    return this.text.slice(this.offset, this.end);
  }

  private advance(): void {
    const { text } = this;
    let at = this.end;
    while (at < text.length && isBlank(text.charCodeAt(at))) at++;
    this.offset = at;
    const first = text.charCodeAt(at);
    if (at === text.length) this.kind = "end";
    else if (first === QUOTE) this.kind = "label";
    else if (first === OPEN) this.kind = "{";
    else this.kind = first === CLOSE ? "}" : "word";

    if (this.kind === "label") this.end = this.labelEnd(at);
    else if (this.kind === "word") this.end = this.wordEnd(at);
    else this.end = Math.min(at + 1, text.length);
  }

  private labelEnd(start: number): number {
    for (let at = start + 1; at < this.text.length; at++) {
      const code = this.text.charCodeAt(at);
      if (code === BACKSLASH) at++;
      if (code !== QUOTE) continue;
      // Without its closing quote a label runs on to the next label's opening quote, which has
      // a space before it and text right after it. That is legal, so it only explains a later fault.
      if (/^[\s{]"[^\s,{}]/.test(this.text.slice(at - 1, at + 2))) this.unclosed ??= start;
      return at + 1;
    }
    throw this.fault("a quote opens here and never closes; is the file truncated?");
  }

  private wordEnd(start: number): number {
    let at = start;
    for (; at < this.text.length; at++) {
      const code = this.text.charCodeAt(at);
      if (isBlank(code) || code === QUOTE || code === OPEN || code === CLOSE) break;
    }
    return at;
  }
}
