import { adapters, inverseAdapters, syncBindings, type InternalAdapter } from '../adapters.js';
import { checkContent } from '../sinks.js';
import { radioGroup, readChecked, recheck, writeChecked, writeName } from './checked.js';
import { readSelect, writeSelect } from './select.js';
import { readValue, writeBound, writeChoiceValue, writeValue } from './value.js';

const SEVERAL_CHOICES: Record<string, string> = { checked: '[type=checkbox]', value: 'select[multiple]' };

function add<E extends Element>(
  attribute: string,
  selector: string,
  write: (element: E, value: unknown) => void | (() => void),
  event?: string | string[],
  read?: (element: E) => unknown,
): void {
  const apply: InternalAdapter['apply'] = (element, [value]) => write(element as E, value);
  adapters.add({
    attributes: [attribute],
    selector,
    apply,
    followsLists: SEVERAL_CHOICES[attribute],
  });
  if (event) inverseAdapters.add({ attribute, selector, event, read: read! });
}

function writeInput(input: HTMLInputElement, value: unknown): void {
  writeValue(input, value);
  recheck(input);
}

function writeOpen(element: HTMLDetailsElement | HTMLDialogElement, open: unknown): void {
  // Only `close()` ends a modal dialog's hold on the page.
  if (!open && element instanceof HTMLDialogElement) element.close();
  else element.open = !!open;
}

function writeMarkup(element: Element, markup: unknown): void {
  checkContent(element);
  // Not turned into a string, so that a TrustedHTML value stays trusted.
  if (markup == null || markup === '') element.replaceChildren();
  else element.innerHTML = markup as string;
}

/** Registers the built-in adapters for native elements. */
export function registerControlAdapters(): void {
  add('value', 'input, textarea', writeInput, ['input', 'change'], readValue);
  add('value', 'select', writeSelect, ['input', 'change'], readSelect);
  add('value', 'option', writeChoiceValue);
  add('checked', 'input', writeChecked, ['input', 'change'], readChecked);
  adapters.add({ attributes: ['name'], selector: 'input[checked]', prepare: () => writeName });
  for (const name of ['min', 'max', 'step']) {
    add<HTMLInputElement>(name, 'input[type=range]', (input, value) => writeBound(input, name, value));
  }
  add<HTMLDetailsElement>('open', 'details, dialog', writeOpen, ['toggle', 'close'], ({ open }) => open);
  add('unsafe-html', '*', writeMarkup);

  // A radio that loses its check fires nothing, and neither does a control whose form is reset.
  globalThis.document?.addEventListener('input', (event) => {
    const radio = event.composedPath()[0] as HTMLInputElement;
    if (radio.type === 'radio') for (const other of radioGroup(radio)) if (other !== radio) syncBindings(other);
  });
  globalThis.document?.addEventListener('reset', (event) => {
    const form = event.target as HTMLFormElement;
    setTimeout(() => event.defaultPrevented || form.querySelectorAll('input, select, textarea').forEach(syncBindings));
  });
}
