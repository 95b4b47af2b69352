import { adapters, inverseAdapters, type InternalAdapter, type InternalInverse } from '../adapters.js';
import { EDITABLE_TEXT } from '../control-hooks.js';
import { registerAutofocus } from './autofocus.js';
import { readChecked, recheck, updateChoices, writeChecked, writeName } from './checked.js';
import { readEditable, writeEditable } from './editable.js';
import { followForms } from './silent-changes.js';
import { readSelect, writeSelect } from './select.js';
import { readValue, writeBound, writeChoiceValue, writeValue } from './value.js';

const SEVERAL_CHOICES: Record<string, string> = { checked: '[type=checkbox]', value: 'select[multiple]' };

function add<E extends Element>(
  attribute: string,
  selector: string,
  write: (element: E, value: unknown) => void | (() => void),
  inverse?: Pick<InternalInverse, 'event' | 'read' | 'prepareRead' | 'typed'>,
): void {
  const apply: InternalAdapter['apply'] = (element, [value]) => write(element as E, value);
  adapters.addBuiltIn({
    attributes: [attribute],
    selector,
    apply,
    followsLists: SEVERAL_CHOICES[attribute],
  });
  if (inverse) inverseAdapters.addBuiltIn({ attribute, selector, ...inverse });
}

function writeInput(input: HTMLInputElement, value: unknown): void {
  writeValue(input, value);
  recheck(input);
}

function writeOpen(element: HTMLDetailsElement | HTMLDialogElement, open: unknown): void {
  // Only `close()` ends a modal dialog's hold on the page.
  if (!open && 'close' in element) element.close();
  else element.open = !!open;
}

/** Registers the built-in adapters for native elements. */
export function registerControlAdapters(): void {
  const event = ['input', 'change'];
  add('value', 'input, textarea', writeInput, { event, read: readValue, typed: true });
  add('value', 'select', writeSelect, { event, read: readSelect });
  add('value', 'option', writeChoiceValue);
  add('checked', 'input', writeChecked, { event, read: readChecked, prepareRead: updateChoices });
  adapters.addBuiltIn({ attributes: ['name'], selector: 'input[checked]', prepare: () => writeName });
  for (const name of ['min', 'max', 'step']) {
    add<HTMLInputElement>(name, 'input[type=range]', (input, value) => writeBound(input, name, value));
  }
  add<HTMLDetailsElement>('open', 'details, dialog', writeOpen, {
    event: ['toggle', 'close'],
    read: ({ open }: HTMLDetailsElement) => open,
  });
  add<HTMLElement>(EDITABLE_TEXT, '*', writeEditable, { event: 'input', read: readEditable, typed: true });
  registerAutofocus();
  followForms();
}
