import { toText } from '../conversions.js';
import type { Part } from '../part.js';
import { Job } from '../scheduler.js';
import { isCollection } from './select.js';
import { choiceValue, standsFor } from './value.js';

/** What each input was last given, which decides what it gives back. */
const models = new WeakMap<Element, unknown>();

/** A radio with a `value` stands for one choice of its group, unless it is bound to a boolean and the value is none. */
function isChoice(input: HTMLInputElement, model: unknown): boolean {
  const fits = typeof model !== 'boolean' || /^(?:true|false)$/.test(input.value);
  return input.type === 'radio' && fits && input.hasAttribute('value');
}

export function writeChecked(input: HTMLInputElement, model: unknown): void {
  models.set(input, model);
  if (isChoice(input, model)) input.checked = model != null && standsFor(input, model);
  else input.checked = isCollection(model) ? [...model].some((value) => standsFor(input, value)) : !!model;
}

/** Call before `readChecked`, since a checkbox's fellow choices may have changed since it was last written. */
export function updateChoices(input: Element, model: unknown): void {
  if (isCollection(model)) models.set(input, model);
}

/** Call when an input's value has changed, and with it what the input stands for. */
export function recheck(input: HTMLInputElement): void {
  if (models.has(input)) writeChecked(input, models.get(input));
}

/** While rows change, a radio may for a moment share its name with another row's, and one of them loses its check. */
export function writeName({ node, view }: Part, [name]: unknown[]): void {
  const input = node as HTMLInputElement;
  if (input.name === toText(name)) return;
  if (input.type === 'radio' && models.has(input)) {
    input.checked = false;
    new Job(view.owner, 'name', () => recheck(input)).schedule();
  }
  input.name = toText(name);
}

export function readChecked(input: HTMLInputElement): unknown {
  const model = models.get(input);
  if (isChoice(input, model)) {
    const chosen = radioGroup(input).find((radio) => radio.checked);
    if (!chosen) return null;
    return typeof model === 'boolean' && isChoice(chosen, model) ? chosen.value === 'true' : choiceValue(chosen);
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
