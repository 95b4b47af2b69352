import type { ChoiceRules } from '../../src/selection/choice.js';
import type { SpinnerContext } from './spinner-context.js';

/** Attributes and forms know only text, so `'2'` finds the item whose key is `2`. */
export function asText(key: unknown): unknown {
  return key === null || Object(key) === key ? key : String(key);
}

export function choiceRules({ host, search, choice, keepsAbsent }: SpinnerContext): ChoiceRules {
  // An emptied list is mostly one that is being loaded again.
  const usualAbsence = choice.selection.source.length === 0 ? 'awaited' : 'dropped';
  return {
    limit: host.multiple ? Infinity : 1,
    absence: keepsAbsent ? 'kept' : usualAbsence,
    keepsOrder: true,
    recall: (key) => search?.recall(key),
  };
}
