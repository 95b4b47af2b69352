import { toText } from '../conversions.js';
import { waitsForComposition } from './composition.js';

type TextControl = HTMLInputElement | HTMLTextAreaElement;

/** The value that was bound to an option, radio or checkbox, so that choosing it gives back more than its text. */
const boundValues = new WeakMap<Element, unknown>();

/** For a slider that the user has not moved since: the value that it was given, which its bounds may have changed. */
const wanted = new WeakMap<EventTarget, unknown>();

export function choiceValue(choice: HTMLInputElement | HTMLOptionElement): unknown {
  return boundValues.has(choice) ? boundValues.get(choice) : choice.value;
}

/** Whether an option, radio or checkbox stands for a value. `2` and `'2'` are one value; objects go by identity. */
export function standsFor(choice: HTMLInputElement | HTMLOptionElement, value: unknown): boolean {
  return Object(value) === value ? choiceValue(choice) === value : choice.value === String(value ?? '');
}

export function writeChoiceValue(choice: Element, value: unknown): void {
  boundValues.set(choice, value);
  choice.setAttribute('value', Object(value) === value ? toText(value) : String(value ?? ''));
}

export function readValue(control: TextControl): unknown {
  const input = control as HTMLInputElement;
  if (input.type === 'file') return [...input.files!];
  if (input.type === 'number' || input.type === 'range') return input.value === '' ? null : input.valueAsNumber;
  return input.value;
}

export function writeValue(control: TextControl, value: unknown): void {
  const { type } = control;
  if (type === 'radio' || type === 'checkbox') return writeChoiceValue(control, value);
  if (type === 'file') {
    // A page can empty a file input, and no more.
    if (!(value as File[] | null)?.length) control.value = '';
    return;
  }
  if (waitsForComposition(control, () => writeValue(control, value))) return;

  if (type === 'range') {
    wanted.set(control, value);
    control.addEventListener('input', forgetWanted, true);
  }
  const numeric = type === 'number' || type === 'range';
  const text = numeric ? String(value ?? '') : toText(value);
  // "1." and "1.0" are on their way to another number, and stay as typed.
  if (control.value === text || (numeric && readValue(control) === value)) return;
  const { selectionStart, selectionEnd, value: old } = control;
  control.value = text;
  if (selectionStart !== null && selectionStart < old.length && control.matches(':focus')) {
    control.setSelectionRange(selectionStart, selectionEnd);
  }
}

/** Sets a slider's `min`, `max` or `step`. */
export function writeBound(slider: HTMLInputElement, name: string, value: unknown): void {
  if (value == null) slider.removeAttribute(name);
  else slider.setAttribute(name, String(value));
  if (wanted.has(slider)) writeValue(slider, wanted.get(slider));
}

function forgetWanted(this: Element): void {
  wanted.delete(this);
}
