// The kernel's memory is a stack of tables. The shift's tables come first and stay; those of a job lie on top of them.

/** Numbers at a bare address. Nothing checks an index. */
@unmanaged
export class Table<T> {
  [key: number]: T;

  @inline
  address(index: i32): usize {
    return changetype<usize>(this) + ((<usize>index) << alignof<T>());
  }

  @inline
  @operator("[]")
  get(index: i32): T {
    return load<T>(this.address(index));
  }

  @inline
  @operator("[]=")
  set(index: i32, value: T): void {
    store<T>(this.address(index), value);
  }

  /** The same numbers, from an index on. */
  @inline
  from(index: i32): Table<T> {
    return changetype<Table<T>>(this.address(index));
  }

  fill(count: i32, value: T): Table<T> {
    for (let index = 0; index < count; index++) this[index] = value;
    return this;
  }
}

let top: usize = (__heap_base + 15) & ~15;
let missed: f64 = 0;

/** Sets some bytes aside, at a multiple of 16. They hold whatever was there before. Traps if the memory is too small. */
export function reserve(bytes: f64): usize {
  const address = top;
  const end = <f64>address + bytes + 15;
  if (end > 65536.0 * memory.size()) {
    missed = end;
    unreachable();
  }
  top = (<usize>end) & ~15;
  return address;
}

/** The bytes that the memory would have needed when `reserve` trapped, or 0 if it has not. */
export function bytesMissed(): f64 {
  return missed;
}

export function table<T>(count: i32): Table<T> {
  return changetype<Table<T>>(reserve(<f64>count * sizeof<T>()));
}

/** Gives up everything that was reserved from an address on. */
export function release(address: usize): void {
  top = address;
}
