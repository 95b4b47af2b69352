/** The first of `names` that `written` may be a slip for: in case or separators, or by one letter or one swap. */
export function nearName(written: string, names: Iterable<string>): string | undefined {
  return [...names].find((name) => name !== written && isNear(simplify(written), simplify(name)));
}

function simplify(name: string): string {
  return name.toLowerCase().replace(/[-_ ]/g, '');
}

function isNear(a: string, b: string): boolean {
  if (a === b) return true;
  // `x` and `y`, or `line1` and `line2`, differ on purpose.
  if (Math.max(a.length, b.length) < 4 || a.replace(/\d/g, '') === b.replace(/\d/g, '')) return false;
  let at = 0;
  while (a[at] === b[at]) at++;
  const sameAfter = (skipA: number, skipB: number): boolean => a.slice(at + skipA) === b.slice(at + skipB);
  const isSwap = a[at] === b[at + 1] && a[at + 1] === b[at] && sameAfter(2, 2);
  return isSwap || sameAfter(1, 1) || sameAfter(1, 0) || sameAfter(0, 1);
}
