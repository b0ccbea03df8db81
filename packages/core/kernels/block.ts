// Arrays as bare addresses. A kernel reaches its arrays only through this file, so the checked build sees every access.
import { allocateBytes, CHECKED, checkBounds, extendBytes, PADDING } from "./heap";

export { CHECKED };

/** An array of numbers, or of the addresses of records or other arrays. It does not know its length. */
@unmanaged
export class Block<T> {
  [key: number]: T;

  @inline
  @operator("[]")
  get(index: i32): T {
    return load<T>(this.address(index, sizeof<T>(), 0));
  }

  @inline
  @operator("[]=")
  set(index: i32, value: T): void {
    store<T>(this.address(index, sizeof<T>(), 0), value);
  }

  /** The same array from an index on, which may lie in its padding. */
  @inline
  from(index: i32): Block<T> {
    return changetype<Block<T>>(this.address(index, 1, PADDING));
  }

  /** Whether this starts earlier than another part of the same array. */
  @inline
  isBefore(other: Block<T>): bool {
    return changetype<usize>(this) < changetype<usize>(other);
  }

  /** The same bytes, as elements of another type. */
  @inline
  as<Other>(): Block<Other> {
    return changetype<Block<Other>>(this);
  }

  /** The record that starts at an index. */
  @inline
  record<Fields>(index: i32): Fields {
    return changetype<Fields>(this.address(index, offsetof<Fields>(), 0));
  }

  /** The 16 bytes from an index on. They may reach into the padding. */
  @inline
  vector(index: i32): v128 {
    return v128.load(this.address(index, 16, PADDING));
  }

  @inline
  setVector(index: i32, vector: v128): void {
    v128.store(this.address(index, 16, PADDING), vector);
  }

  /** The 8 bytes from an index on. They may reach into the padding. */
  @inline
  long(index: i32): u64 {
    return load<u64>(this.address(index, 8, PADDING));
  }

  /** A vector with one element in every lane. */
  @inline
  splat(index: i32): v128 {
    return v128.load_splat<T>(this.address(index, sizeof<T>(), 0));
  }

  /** Sets every byte of the first `count` elements to 0, or to another value. */
  @inline
  clear(count: i32, byte: u8 = 0): void {
    memory.fill(this.address(0, <i64>count * sizeof<T>(), 0), byte, count * sizeof<T>());
  }

  fill(count: i32, value: T): Block<T> {
    for (let index = 0; index < count; index++) this[index] = value;
    return this;
  }

  /** Takes the first `count` elements of another array, which may overlap with this one. */
  @inline
  copy(source: Block<T>, count: i32): void {
    const bytes = <i64>count * sizeof<T>();
    memory.copy(this.address(0, bytes, 0), source.address(0, bytes, 0), count * sizeof<T>());
  }

  /** Lengthens the newest block, which has `length` elements, by `more`. */
  @inline
  extend(length: i32, more: i32): void {
    extendBytes(changetype<usize>(this), length * sizeof<T>(), <f64>more * sizeof<T>());
  }

  @inline
  private address(index: i32, bytes: i64, padding: i32): usize {
    if (CHECKED) checkBounds(changetype<usize>(this), <i64>index * sizeof<T>(), bytes, padding);
    return changetype<usize>(this) + ((<usize>index) << alignof<T>());
  }
}

export type Bytes = Block<u8>;
export type Ints = Block<i32>;
export type Floats = Block<f32>;
export type Doubles = Block<f64>;

/** An array of records that lie one after another, each at a multiple of 8 bytes. */
@unmanaged
export class Records<Fields> {
  [key: number]: Fields;

  @inline
  @operator("[]")
  get(index: i32): Fields {
    return changetype<Bytes>(this).record<Fields>(index * strideOf<Fields>());
  }

  @inline
  from(index: i32): Records<Fields> {
    return changetype<Records<Fields>>(changetype<Bytes>(this).from(index * strideOf<Fields>()));
  }

  /** Whether this starts earlier than another part of the same array. */
  @inline
  isBefore(other: Records<Fields>): bool {
    return changetype<usize>(this) < changetype<usize>(other);
  }
}

/** The bytes from one record to the next. */
export function strideOf<Fields>(): i32 {
  return (<i32>offsetof<Fields>() + 7) & ~7;
}

/** The bytes of a record, and whatever follows them in its block. */
export function bytesOf<Fields>(record: Fields): Bytes {
  return changetype<Bytes>(record);
}

/** The array that follows a record's fields in the same block, at the next multiple of its element's size. */
export function arrayAfter<Fields, T>(record: Fields): Block<T> {
  const offset = (offsetof<Fields>() + sizeof<T>() - 1) & ~(sizeof<T>() - 1);
  return changetype<Block<T>>(bytesOf(record).from(<i32>offset));
}

/** A new array, which holds whatever was there before. The count is a double so that a product cannot overflow. */
export function allocate<T>(count: f64): Block<T> {
  return changetype<Block<T>>(allocateBytes(count * sizeof<T>()));
}

export function allocateRecords<Fields>(count: f64): Records<Fields> {
  return changetype<Records<Fields>>(allocateBytes(count * strideOf<Fields>()));
}

export function allocateRecord<Fields>(): Fields {
  return allocateRecords<Fields>(1)[0];
}
