// happy-dom takes an event from a child straight to its parent, and not through the slot that shows the child. So the
// listeners in our shadow trees, such as the one for a click on an option, are called from the host.

const RELAYED = ['click', 'mousedown', 'pointerdown', 'keydown', 'focusin', 'focusout'];

interface Registration {
  type: string;
  listener: (event: Event) => void;
  options: AddEventListenerOptions;
}

const registrations = new WeakMap<Element, Registration[]>();

/** An `addEventListener` for an element that may be around a slot. Such listeners last as long as it, or their signal. */
export function addNotedListener(
  this: Element,
  type: string,
  listener: Registration['listener'],
  given?: boolean | AddEventListenerOptions,
): void {
  const options = typeof given === 'object' ? given : { capture: given };
  registrations.set(this, [...(registrations.get(this) ?? []), { type, listener, options }]);
  (Object.getPrototypeOf(this) as Element).addEventListener.call(this, type, listener, given);
}

export function relaySlottedEvents(host: Element): void {
  for (const type of RELAYED) {
    // The path is taken at the start, since a listener may remove the child.
    const paths = new WeakMap<Event, Element[]>();
    const onCapture = (event: Event): void => {
      paths.set(event, pathThroughSlot(host, event));
      callListeners([...paths.get(event)!].reverse(), event, true);
    };
    host.addEventListener(type, onCapture, true);
    host.addEventListener(type, (event) => callListeners(paths.get(event) ?? [], event, false));
  }
}

/** From the slot that shows the event's source to the top of the shadow tree. */
function pathThroughSlot(host: Element, event: Event): Element[] {
  const child = (event.composedPath() as Element[]).find(({ parentNode }) => parentNode === host);
  const slots = [...(host.shadowRoot?.querySelectorAll('slot') ?? [])];
  const path: Element[] = [];
  let each: Element | null | undefined = child && slots.find(({ name }) => name === child.slot);
  for (; each; each = each.parentElement) path.push(each);
  return path;
}

function callListeners(path: Element[], event: Event, capture: boolean): void {
  for (const { type, listener, options } of path.flatMap((element) => registrations.get(element) ?? [])) {
    if (type === event.type && !!options.capture === capture && !options.signal?.aborted) listener(event);
  }
}
