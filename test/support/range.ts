/** An array of the indexes below `length`, or of what `make` gives for each. */
export function range(length, make: (index: number) => any = (index) => index) {
  return Array.from({ length }, (_, index) => make(index));
}
