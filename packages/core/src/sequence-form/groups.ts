/** Indices sorted into groups: group g is `members[starts[g]]` up to, but without, `members[starts[g + 1]]`. */
export interface Groups {
  readonly starts: Int32Array;
  readonly members: Int32Array;
}

/** Groups the indices of `keys` by their key, which is below `count`. */
export function groupBy(keys: Int32Array, count: number): Groups {
  const starts = new Int32Array(count + 1);
  for (let index = 0; index < keys.length; index++) starts[keys[index] + 1]++;
  for (let key = 0; key < count; key++) starts[key + 1] += starts[key];
  const next = starts.slice();
  const members = new Int32Array(keys.length);
  for (let index = 0; index < keys.length; index++) members[next[keys[index]]++] = index;
  return { starts, members };
}
