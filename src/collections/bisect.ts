/** The first index below `length` for which `isBefore` is false, given that it is true for all before that. */
export function bisect(length: number, isBefore: (index: number) => boolean): number {
  let low = 0;
  while (low < length) {
    const middle = low + ((length - low) >>> 1);
    if (isBefore(middle)) low = middle + 1;
    else length = middle;
  }
  return low;
}
