import { pushTo } from '../collections/push-to.js';
import { brandOf, declaredStates, ownTags } from '../template/brand.js';
import type { Plan } from '../template/plan.js';
import { focusedElement } from './placement.js';
import type { Row } from './row.js';

const SPARE_ROWS = 32;
/** Events that show that the user changed something which no binding may know about. */
const TOUCHES = ['input', 'change', 'toggle', 'scroll', 'play'];

const CONTROLS = 'input, textarea, option, details, dialog';
const STATES = ['value', 'checked', 'indeterminate', 'selected', 'open'];

/** These go on showing or playing what they had until something new has loaded, or for good. */
const MEDIA = /^(?:img|image|video|audio|canvas|iframe|object|embed)$/;

/** Keeps boxed rows for reuse, by plan. A row is not reused if it could show anything of its last item. */
export class RecyclePool {
  readonly #spare = new Map<Plan, Row[]>();
  /** For each row element, the state of its controls when it was bound. Missing once the user touched it. */
  readonly #states = new WeakMap<Node, string>();
  readonly #parent: Node;
  readonly #listening = new AbortController();

  constructor(parent: Node) {
    this.#parent = parent;
    const onTouch = (event: Event): void => {
      if (event.target !== parent) for (const node of event.composedPath()) this.#states.delete(node as Node);
    };
    const options = { capture: true, passive: true, signal: this.#listening.signal };
    const choices = [...declaredStates.values()].map(({ event }) => event);
    for (const type of [...TOUCHES, ...choices]) parent.addEventListener(type, onTouch, options);
  }

  dispose(): void {
    this.#listening.abort();
  }

  isUntouched({ box, plan }: Row): boolean {
    return plan.isEmptyBox || this.#states.get(box) === controlState(box);
  }

  /** Call after binding a row that was untouched. */
  remember({ box, plan }: Row): void {
    if (!plan.isEmptyBox) this.#states.set(box, controlState(box));
  }

  /** Returns false for a row that cannot be reused. A kept row stays in the page until `tidy`. */
  put(row: Row): boolean {
    const { box, plan } = row;
    const keepsSomething = plan.isEmptyBox ? isScrolled(box) : !this.isUntouched(row) || holdsContent(box);
    if (keepsSomething || box.contains(focusedElement(this.#parent))) return false;
    pushTo(this.#spare, plan, row);
    return true;
  }

  /** Rows that are still in the page come first, and in order, so that a jump need not move any. */
  take(plan: Plan): Row | undefined {
    const rows = this.#spare.get(plan);
    return rows?.splice(
      rows.findIndex((row) => row.box.parentNode),
      1,
    )[0];
  }

  /** Takes the spare rows out of the page, and disposes of all but `keep` for each plan. */
  tidy(keep = SPARE_ROWS): void {
    for (const rows of this.#spare.values()) {
      for (const row of rows) row.remove();
      for (const row of rows.splice(keep)) row.dispose();
    }
    if (keep === 0) this.#spare.clear();
  }
}

function isScrolled({ scrollTop, scrollLeft }: Element): boolean {
  return scrollTop !== 0 || scrollLeft !== 0;
}

/** Whether an element, or anything in it, has media or is scrolled. */
function holdsContent(element: Element): boolean {
  if (MEDIA.test(element.localName) || isScrolled(element)) return true;
  for (const parent of [element, element.shadowRoot]) {
    for (let child = parent?.firstElementChild; child; child = child.nextElementSibling)
      if (holdsContent(child)) return true;
  }
  return false;
}

/** Catches changes that a script made, which fire no event. */
function controlState(box: Element): string {
  let state = '';
  if (!box.firstElementChild) return state;
  for (const control of box.querySelectorAll(`${CONTROLS}, ${ownTags()}`)) {
    for (const name of declaredStates.get(brandOf(control))?.properties ?? STATES) {
      const value: unknown = Reflect.get(control, name);
      state += `${String(Object(value) === value ? (value as unknown[]).length : value)},`;
    }
  }
  return state;
}
