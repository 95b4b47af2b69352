import { isCollection } from './select.js';
import { choiceValue, standsFor } from './value.js';

/** What each input was last given, which decides what it gives back. */
const models = new WeakMap<Element, unknown>();

/** A radio with a `value` stands for one choice of its group, unless it is bound to a boolean of its own. */
function isChoice(input: HTMLInputElement, model: unknown): boolean {
  return input.type === 'radio' && typeof model !== 'boolean' && input.hasAttribute('value');
}

export function writeChecked(input: HTMLInputElement, model: unknown): void {
  models.set(input, model);
  if (isChoice(input, model)) input.checked = model != null && standsFor(input, model);
  else input.checked = isCollection(model) ? [...model].some((value) => standsFor(input, value)) : !!model;
}

/** Call when an input's value has changed, and with it what the input stands for. */
export function recheck(input: HTMLInputElement): void {
  if (models.has(input)) writeChecked(input, models.get(input));
}

export function readChecked(input: HTMLInputElement): unknown {
  const model = models.get(input);
  if (isChoice(input, model)) {
    const chosen = radioGroup(input).find((radio) => radio.checked);
    return chosen ? choiceValue(chosen) : null;
  }
  if (!isCollection(model)) return input.checked;
  const others = [...model].filter((value) => !standsFor(input, value));
  return input.checked ? [...others, choiceValue(input)] : others;
}

export function radioGroup(radio: HTMLInputElement): HTMLInputElement[] {
  if (!radio.name) return [radio];
  const radios = (radio.getRootNode() as ParentNode).querySelectorAll<HTMLInputElement>('input[type=radio]');
  return [...radios].filter(({ name, form }) => name === radio.name && form === radio.form);
}
