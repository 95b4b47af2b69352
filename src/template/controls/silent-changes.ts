// A radio that loses its check fires nothing, and neither does a control whose form is reset. The events that cause
// this are heard at the root of the control's tree, since `reset` leaves no shadow root and no frame.
import { syncBindings } from '../adapters.js';
import { controlHooks } from '../control-hooks.js';
import { UNSET, type Part } from '../part.js';
import { unshadowed } from '../unshadowed.js';
import { radioGroup } from './checked.js';
import { whenInPage } from './in-page.js';

/** The attributes that write something which a reset changes. */
const RESET_STATE = /^(?:prop-)?(?:value|checked|selected)/;
const CONTROL_TAG = /^(?:input|textarea|select)$|-/;

const boundStates = new WeakMap<Node, Part[]>();

export function followForms(): void {
  if (globalThis.document) listenAround(document);
  controlHooks.connected = listenAround;
  controlHooks.analysed = (spec, { localName }, name) => {
    if (RESET_STATE.test(name) && CONTROL_TAG.test(localName)) spec.setup = addState;
  };
}

function addState(part: Part): void {
  const { node, view } = part;
  boundStates.set(node, [...(boundStates.get(node) ?? []), part]);
  listenAround(view.owner.element ?? node);
  if (view.owner.element) return;
  // Inflated nodes can be put anywhere, but a form among them goes along.
  const { form } = node as HTMLInputElement;
  if (form?.nodeType) unshadowed(form).addEventListener('reset', onReset);
  whenInPage(part, () => listenAround(node));
}

function listenAround(node: Node): void {
  const root = unshadowed(node.getRootNode());
  root.addEventListener('input', onInput);
  root.addEventListener('reset', onReset, true);
}

function onInput(event: Event): void {
  const radio = event.composedPath()[0] as HTMLInputElement;
  if (radio.type === 'radio') for (const other of radioGroup(radio)) if (other !== radio) syncBindings(other);
}

function onReset(event: Event): void {
  const form = event.target as HTMLFormElement;
  // The event comes before the controls are reset, and may be cancelled. After a click, WebKit resets custom elements
  // only at the end of the next script.
  setTimeout(() => queueMicrotask(() => event.defaultPrevented || afterReset(unshadowed(form))));
}

/** Two-way bindings take the controls' defaults, and then every bound control shows its model. */
function afterReset(form: HTMLFormElement): void {
  const controls = [...(form.elements ?? [])];
  controls.forEach(syncBindings);
  for (const part of controls.flatMap((control) => boundStates.get(control) ?? [])) {
    part.last = UNSET;
    part.view.refresh();
  }
}
