// A spinner has no value for its form until it has rendered. So a submit waits for it, and it hears of a reset afterwards.
import { afterWaiting, isWaiting } from './holding.js';

/** However often the user tries meanwhile, a form is sent once. */
const heldForms = new WeakSet<HTMLFormElement>();

export function holdForms(): void {
  // The click comes before the form is validated, and is heard from inside a shadow root too. Enter in a field makes one.
  addEventListener('click', onClick, true);
  addEventListener('submit', (event) => holdSubmit(event, event.target as HTMLFormElement, event.submitter), true);
  addEventListener('reset', onReset, true);
}

function onClick(event: Event): void {
  const button = (event.composedPath() as HTMLInputElement[]).find(({ type }) => type === 'submit' || type === 'image');
  if (button?.form) holdSubmit(event, button.form, button);
}

function holdSubmit(event: Event, form: HTMLFormElement, button: HTMLElement | null): void {
  const spinners = waitingSpinners(form);
  if (spinners.length === 0) return;
  event.preventDefault();
  event.stopImmediatePropagation();
  if (heldForms.has(form)) return;
  heldForms.add(form);
  void Promise.all(spinners.map(afterWaiting)).then(() => {
    heldForms.delete(form);
    if (event.type === 'click') button!.click();
    else HTMLFormElement.prototype.requestSubmit.call(form, button);
  });
}

function onReset(event: Event): void {
  for (const spinner of waitingSpinners(event.target as HTMLFormElement)) {
    void afterWaiting(spinner).then(() => event.defaultPrevented || spinner.formResetCallback?.());
  }
}

/** A `<select>` inside a spinner takes part in the form by itself. */
function waitingSpinners(form: HTMLFormElement): HTMLElementTagNameMap['bind-spinner'][] {
  const root = Node.prototype.getRootNode.call(form) as Document;
  const formOf = (spinner: Element): Element | null =>
    spinner.hasAttribute('form') ? root.getElementById(spinner.getAttribute('form')!) : spinner.closest('form');
  return [...root.querySelectorAll('bind-spinner')].filter(
    (spinner) => isWaiting(spinner) && formOf(spinner) === form && !spinner.querySelector(':scope > select'),
  );
}
