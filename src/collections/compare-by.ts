import { unwrap, type PreactSignal, type ReadonlyField } from '../observable/brands.js';
import { check } from '../observable/errors.js';
import { isIndex, readName } from './read-name.js';

/** An order of items. `by` is a property path, such as `'mayor.name'`. */
export interface Sort {
  readonly by: string;
  readonly descending: boolean;
}

type GivenSort = { readonly by: string; readonly descending?: boolean } | null | undefined;

/** Values of different kinds are in this order, since comparing them with each other would not be consistent. */
const [BOOLEAN, NUMBER, DATE, TEXT, OTHER, MISSING] = [0, 1, 2, 3, 4, 5];

/**
 * Makes a comparison for `sorted` or `Array.prototype.sort`. It reads `sort` at each call, so a live view follows a field
 * or signal. Null keeps the order. Missing values go last in both directions.
 */
export function compareBy(
  sort: GivenSort | ReadonlyField<GivenSort> | PreactSignal<GivenSort>,
): (a: unknown, b: unknown) => number {
  check(sort == null || typeof sort === 'object', '{ by, descending }, null, or a field that holds one', sort);
  const compareText = new Intl.Collator(undefined, { numeric: true }).compare;
  let by: string | undefined;
  let path: string[] = [];

  function valueOf(item: unknown): unknown {
    let value = unwrap(item);
    for (const name of path) {
      value = unwrap(isIndex(value, name) ? (value as unknown[]).at(Number(name)) : readName(value, name));
    }
    return value;
  }

  return (a, b) => {
    const current = unwrap(sort) as GivenSort;
    if (current == null) return 0;
    check(typeof current.by === 'string', 'a property path as "by"', current.by);
    if (current.by !== by) path = (by = current.by).split('.');
    const first = valueOf(current.descending ? b : a);
    const second = valueOf(current.descending ? a : b);
    const kind = kindOf(first);
    const otherKind = kindOf(second);
    if (kind !== otherKind) {
      const isOneMissing = kind === MISSING || otherKind === MISSING;
      return isOneMissing && current.descending ? otherKind - kind : kind - otherKind;
    }
    if (kind === MISSING || kind === OTHER || first === second) return 0;
    if (kind === TEXT) return compareText(first as string, second as string);
    // A subtraction would fail for a bigint and a number.
    return (first as number) < (second as number) ? -1 : (first as number) > (second as number) ? 1 : 0;
  };
}

function kindOf(value: unknown): number {
  if (typeof value === 'string') return TEXT;
  if (typeof value === 'number') return Number.isNaN(value) ? MISSING : NUMBER;
  if (typeof value === 'bigint') return NUMBER;
  if (typeof value === 'boolean') return BOOLEAN;
  if (value == null) return MISSING;
  // A date of another window is no instance of our Date.
  const isDate = Object.prototype.toString.call(value) === '[object Date]';
  return !isDate ? OTHER : Number.isNaN(Number(value)) ? MISSING : DATE;
}
