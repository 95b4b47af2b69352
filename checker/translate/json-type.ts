import { isName } from '../../src/expression/tokens.js';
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

  const byKey = new Map<string, unknown[]>();
  for (const object of values as object[]) {
    for (const [key, value] of Object.entries(object)) {
      if (!byKey.has(key)) byKey.set(key, []);
      byKey.get(key)!.push(value);
    }
  }
  if (byKey.size === 0) return 'any';
  if (byKey.size > MAX_KEYS) return `Record<string, ${jsonType([...byKey.values()].flat(), depth + 1)}>`;
  const nameOf = (key: string): string => (isName(key) ? key : quoted(key));
  return `{ ${[...byKey].map(([key, held]) => `${nameOf(key)}: ${jsonType(held, depth + 1)}`).join('; ')} }`;
}
