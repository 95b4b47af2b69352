import { fold } from './fold.js';

/** A search asks about one query for every row, so the last one's words are kept. */
let lastQuery = '';
let lastWords: readonly string[] = [];

/**
 * Whether a text holds every word of a query, in any order, as a reader sees them: whatever the case, the accents, the
 * width of the characters and the kind of space, dash or apostrophe. An empty query matches every text.
 * Null and undefined count as empty, and other values as their string.
 *
 * @example
 * matchesText('São Paulo', 'paulo sao'); // true
 */
export function matchesText(text: unknown, query: unknown): boolean {
  const typed = String(query ?? '');
  if (typed !== lastQuery) {
    lastQuery = typed;
    lastWords = wordsOf(typed);
  }
  if (lastWords.length === 0) return true;
  const folded = fold(String(text ?? ''));
  return lastWords.every((word) => folded.includes(word));
}

/** The folded words of a text. */
export function wordsOf(text: string): string[] {
  return fold(text).match(/\S+/g) ?? [];
}
