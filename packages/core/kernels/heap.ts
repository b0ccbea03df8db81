// The allocator of every kernel. Blocks lie one after another, and are released in the opposite order, as on a stack.
//
// The checked build also keeps a shadow map, after the heap. For each 16 bytes of the heap it holds the start and the end of
// the block that they belong to. So any address tells its own block, and an index that lands in another block is caught.

/** True in the checked build. In the release build, the compiler drops whatever stands under `if (CHECKED)`. */
export const CHECKED = !ASC_NO_ASSERT;

/** The bytes after each block that belong to no other. A loop that takes several numbers at a time may run into them. */
export const PADDING = 48;

/** This is in the memory, and not in globals, so that a copy of the memory has the same blocks. */
@unmanaged
class Heap {
  /** Where the next block will start, and where the heap ends. */
  top: usize;
  limit: usize;
  /** The limit that the last allocation needed, if it failed; else 0. */
  needed: f64;
}

const heap = changetype<Heap>(memory.data(offsetof<Heap>(), 8));

/** Throws an error in JavaScript. `size` is that of the block, or −1 if there is none. */
declare function outOfBounds(offset: f64, bytes: f64, size: i32): void;

/** Sets where the heap ends. The blocks that it has stay. */
export function openHeap(limit: usize): void {
  heap.top = max(heap.top, (__heap_base + 15) & ~15);
  heap.limit = limit;
  heap.needed = 0;
}

export function heapTop(): usize {
  return heap.top;
}

export function bytesNeeded(): f64 {
  return heap.needed;
}

/** The bytes that a block takes up, with its padding. */
export function footprint(bytes: f64): f64 {
  return 16 * ceil((bytes + PADDING) / 16);
}

/** Returns the address of a new block, which is a multiple of 16, or 0 if it does not fit. It holds whatever was there before. */
export function tryAllocate(bytes: f64): usize {
  if (CHECKED) assert(bytes >= 0, "a block must have a size");
  const start = heap.top;
  const end = <f64>start + footprint(bytes);
  if (end > <f64>heap.limit) {
    heap.needed = end;
    return 0;
  }
  heap.top = <usize>end;
  if (CHECKED) mark(start, heap.top, start, start + <usize>bytes);
  return start;
}

/** Like `tryAllocate`, but traps if the block does not fit. JavaScript may then start again in a larger memory. */
export function allocateBytes(bytes: f64): usize {
  const address = tryAllocate(bytes);
  if (address === 0) unreachable();
  return address;
}

/** Adds some bytes to the newest block, which has `size` of them and starts at `start`. Traps if they do not fit. */
export function extendBytes(start: usize, size: usize, bytes: f64): void {
  if (CHECKED) assert(heap.top === start + <usize>footprint(size), "only the newest block can grow");
  heap.top = start;
  allocateBytes(<f64>size + bytes);
}

/** Releases the block that starts at an address, and all later ones. */
export function release(address: usize): void {
  if (CHECKED) assert(address <= heap.top && address % 16 === 0, "only a block can be released");
  if (CHECKED) mark(address, heap.top, 0, 0);
  heap.top = address;
}

/**
 * Stops the kernel unless some bytes, at an offset from an address, lie in the same block as that address.
 * They may reach `padding` bytes beyond its end.
 */
export function checkBounds(address: usize, offset: i64, bytes: i64, padding: i32): void {
  const entry = address < heap.top ? load<u64>(shadowOf(address)) : 0;
  const start = <i64>(<u32>entry);
  const end = <i64>(entry >>> 32);
  const first = <i64>address + offset;
  if (first < start || bytes < 0 || first + bytes > end + padding || entry === 0)
    outOfBounds(<f64>(first - start), <f64>bytes, entry === 0 ? -1 : <i32>(end - start));
}

function shadowOf(address: usize): usize {
  return heap.limit + 8 * (address >>> 4);
}

function mark(from: usize, to: usize, start: usize, end: usize): void {
  const entry = ((<u64>end) << 32) | (<u64>start);
  for (let at = shadowOf(from), last = shadowOf(to); at < last; at += 8) store<u64>(at, entry);
}
