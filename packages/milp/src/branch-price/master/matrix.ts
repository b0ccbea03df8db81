import { kernelOn } from "../../kernel-code.js";

/** The functions of kernel/index.ts. */
interface Kernel {
  addMultiple(target: number, source: number, factor: number, width: number): void;
  product(one: number, other: number, width: number): number;
  squaresDown(at: number, stride: number, lines: number): number;
  subtractProducts(
    first: number,
    stride: number,
    lines: number,
    width: number,
    place: number,
    amounts: number,
  ): void;
  pivot(first: number, stride: number, lines: number, width: number, own: number, place: number): void;
}

/** The bytes in a page of WebAssembly memory. */
const PAGE = 65_536;

/** Lines begin with room for this many numbers. It is no power of two, which would crowd a column into few cache sets. */
const FIRST_CAPACITY = 56;

/** The numbers that a search has ready for each of two matrices: that of an LP, and that of its dive. */
const READY = 2 ** 19;

/** A part of a WebAssembly memory, and the kernel that works on it. */
interface Room {
  readonly kernel: Kernel;
  readonly numbers: Float64Array;
}

/** Some rooms in one new memory, each for so many numbers. */
function newRooms(count: number, size: number): Room[] {
  const memory = new WebAssembly.Memory({ initial: Math.ceil((8 * count * size) / PAGE) });
  const kernel = kernelOn(memory) as Kernel;
  return Array.from({ length: count }, (_, room) => ({
    kernel,
    numbers: new Float64Array(memory.buffer, 8 * room * size, size),
  }));
}

/** Lines of numbers in WebAssembly memory, where adding one to another is four times as fast as in JavaScript. */
export class Matrix {
  /** A line may be longer than `width`, and then goes on with zeros. Adding a line or a place may replace them all. */
  readonly lines: Float64Array[] = [];
  width = 0;
  /** A line of its own, for `subtractProducts`. It lies before the others. */
  amounts!: Float64Array;
  private kernel: Kernel;
  private numbers: Float64Array;
  private capacity = FIRST_CAPACITY;

  constructor({ kernel, numbers }: Room) {
    this.kernel = kernel;
    this.numbers = numbers;
    this.arrange(FIRST_CAPACITY);
  }

  clear(): void {
    this.lines.length = this.width = 0;
    this.arrange(FIRST_CAPACITY);
  }

  /** Adds a line of zeros. */
  addLine(): void {
    if ((this.lines.length + 2) * this.capacity > this.numbers.length) this.arrange(this.capacity);
    this.lines.push(this.lineAt(this.lines.length).fill(0));
  }

  /** Adds a 0 to every line. */
  addPlace(): void {
    if (this.width === this.capacity) this.arrange(2 * this.capacity + 8);
    this.width++;
  }

  /** The last line moves into the gap. */
  removeLine(line: number): void {
    this.lines[line].set(this.lines[this.lines.length - 1]);
    this.lines.pop();
  }

  /** The last place moves into the gap. */
  removePlace(place: number): void {
    const { numbers, capacity } = this;
    const last = --this.width;
    for (let at = this.lines.length * capacity; at > 0; at -= capacity) {
      numbers[at + place] = numbers[at + last];
      numbers[at + last] = 0;
    }
  }

  addMultiple(target: number, source: number, factor: number): void {
    this.kernel.addMultiple(this.addressOf(target), this.addressOf(source), factor, this.width);
  }

  /** The sum of the squares of a line's numbers. */
  squaresAlong(line: number): number {
    return this.kernel.product(this.addressOf(line), this.addressOf(line), this.width);
  }

  /** The sum of the squares of the numbers at a place, in every line but the first. */
  squaresDown(place: number): number {
    return this.kernel.squaresDown(this.addressOf(1) + 8 * place, 8 * this.capacity, this.lines.length - 1);
  }

  /** Takes from one place of each line that line's product with `amounts`, and sets those back to 0. */
  subtractProducts(place: number): void {
    this.kernel.subtractProducts(
      this.addressOf(0),
      8 * this.capacity,
      this.lines.length,
      this.width,
      place,
      this.addressOf(-1),
    );
    this.amounts.fill(0);
  }

  /** Solves a line for the variable at a place, and puts the result into all the other lines. */
  pivot(line: number, place: number): void {
    const { capacity, lines, width } = this;
    this.kernel.pivot(this.addressOf(0), 8 * capacity, lines.length, width, this.addressOf(line), place);
  }

  private addressOf(line: number): number {
    return this.numbers.byteOffset + 8 * (line + 1) * this.capacity;
  }

  private lineAt(line: number): Float64Array {
    return this.numbers.subarray((line + 1) * this.capacity, (line + 2) * this.capacity);
  }

  /** Gives each line room for so many numbers, and makes sure of room for one more line. */
  private arrange(capacity: number): void {
    const { lines } = this;
    const needed = (lines.length + 2) * capacity;
    if (needed > this.numbers.length) {
      // Growing a memory would detach its buffer, after which engines check every use of any typed array.
      [{ kernel: this.kernel, numbers: this.numbers }] = newRooms(1, 4 * needed);
    }
    this.capacity = capacity;
    // From the last, so that no line is overwritten before it has moved.
    for (let line = lines.length - 1; line >= 0; line--) {
      const old = lines[line];
      (lines[line] = this.lineAt(line)).set(old);
      lines[line].fill(0, old.length);
    }
    this.amounts = this.lineAt(-1).fill(0);
  }
}

/**
 * Lends matrices to the LPs of one search. A new one costs more than a small LP takes to solve, and calls are fastest
 * while they all go to one kernel.
 */
export class Matrices {
  private readonly spare = newRooms(2, READY).map((room) => new Matrix(room));

  /** An empty matrix. */
  take(): Matrix {
    return this.spare.pop() ?? new Matrix(newRooms(1, READY)[0]);
  }

  giveBack(matrix: Matrix): void {
    matrix.clear();
    this.spare.push(matrix);
  }
}
