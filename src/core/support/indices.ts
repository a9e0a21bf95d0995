/** 0, 1, 2, and so on. A loop fills it several times as fast as `map`. */
export function indicesUpTo(count: number): Int32Array {
  const indices = new Int32Array(count);
  for (let index = 0; index < count; index++) indices[index] = index;
  return indices;
}
