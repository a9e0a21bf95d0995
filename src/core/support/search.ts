/** The first of `count` indices at which `isReached` holds, or `count`. Once it holds, it must go on holding. */
export function firstIndex(count: number, isReached: (index: number) => boolean): number {
  let low = 0;
  for (let high = count; low < high;) {
    const middle = (low + high) >>> 1;
    if (isReached(middle)) high = middle;
    else low = middle + 1;
  }
  return low;
}
