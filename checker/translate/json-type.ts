import { isName } from '../../src/expression/tokens.js';
import { groupBy } from '../group-by.js';
import { quoted } from './code.js';

const MAX_DEPTH = 8;
/** Objects with more keys than this between them are taken for dictionaries. */
const MAX_KEYS = 500;

/**
 * One type for all the samples. An object has every key that any sample has. Where the samples disagree, or say
 * nothing, the type is `any`.
 */
export function jsonType(samples: unknown[], depth = 0): string {
  const values = samples.filter((value) => value != null);
  const kinds = new Set(values.map((value) => (Array.isArray(value) ? 'array' : typeof value)));
  const [kind] = kinds;
  if (kinds.size !== 1 || depth > MAX_DEPTH) return 'any';
  if (kind === 'array') return `${jsonType(values.flat(), depth + 1)}[]`;
  if (kind !== 'object') return kind;

  const entries = (values as object[]).flatMap((object) => Object.entries(object));
  const typeOf = (some: typeof entries): string => {
    const held = some.map(([, value]) => value);
    return jsonType(held, depth + 1);
  };
  const byKey = groupBy(entries, ([key]) => key);
  if (byKey.size === 0) return 'any';
  if (byKey.size > MAX_KEYS) return `Record<string, ${typeOf(entries)}>`;
  const nameOf = (key: string): string => (isName(key) ? key : quoted(key));
  return `{ ${[...byKey].map(([key, some]) => `${nameOf(key)}: ${typeOf(some)}`).join('; ')} }`;
}
