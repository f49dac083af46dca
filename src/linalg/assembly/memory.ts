/** A bare pointer to doubles. A matrix is one of these and a stride: entry (i, j) is `a[i * stride + j]`. */
@unmanaged
export class Doubles {
  @inline
  @operator('[]')
  get(i: i32): f64 {
    return load<f64>(this.address(i));
  }

  @inline
  @operator('[]=')
  set(i: i32, value: f64): void {
    store<f64>(this.address(i), value);
  }

  /** Entries i and i + 1. */
  @inline
  pair(i: i32): v128 {
    return v128.load(this.address(i));
  }

  @inline
  setPair(i: i32, value: v128): void {
    v128.store(this.address(i), value);
  }

  /** Entry i in both lanes. */
  @inline
  twice(i: i32): v128 {
    return v128.load64_splat(this.address(i));
  }

  @inline
  from(i: i32): Doubles {
    return changetype<Doubles>(this.address(i));
  }

  @inline
  address(i: i32): usize {
    return changetype<usize>(this) + (usize(i) << 3);
  }

  @inline
  clear(count: i32): void {
    memory.fill(this.address(0), 0, usize(count) << 3);
  }

  @inline
  copy(source: Doubles, count: i32): void {
    memory.copy(this.address(0), source.address(0), usize(count) << 3);
  }
}

/** A bare pointer to integers. */
@unmanaged
export class Indices {
  @inline
  @operator('[]')
  get(i: i32): i32 {
    return load<i32>(changetype<usize>(this) + (usize(i) << 2));
  }

  @inline
  @operator('[]=')
  set(i: i32, value: i32): void {
    store<i32>(changetype<usize>(this) + (usize(i) << 2), value);
  }
}

const CACHE_LINE: u64 = 64;
const PAGE_BITS: u64 = 16;

// Work space is a stack: a routine notes the top with `mark`, takes what it needs and gives it back with `release`.
let top: u64 = 0;
let limit: u64 = 0;

export function mark(): u64 {
  return top;
}

export function release(marked: u64): void {
  top = marked;
}

/** Frees all but the first `kept` doubles. */
export function reset(kept: i32): void {
  top = u64(__heap_base);
  doubles(kept);
}

function grow(): void {
  const pages = i32(top >> PAGE_BITS) + 1;
  if (pages > memory.size() && memory.grow(pages - memory.size()) < 0) {
    throw new Error('There is not enough memory for a matrix of this size.');
  }
  limit = u64(memory.size()) << PAGE_BITS;
}

/** Not cleared. */
export function doubles(count: i32): Doubles {
  const start = (top + CACHE_LINE - 1) & ~(CACHE_LINE - 1);
  top = start + (u64(count) << 3);
  if (top > limit) grow();
  return changetype<Doubles>(usize(start));
}

export function zeroed(count: i32): Doubles {
  const space = doubles(count);
  space.clear(count);
  return space;
}

export function indices(count: i32): Indices {
  return changetype<Indices>(doubles((count + 1) >> 1));
}
