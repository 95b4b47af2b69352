// What an element does while code that it needs is on its way. These are the hooks of `onDemand`.
import type { ReactiveElement } from '@lit/reactive-element';
import { BRAND, type Brand } from '../../src/template/brand.js';
import { REREAD } from '../../src/template/reread.js';
import { FEATURES, isTag, type Need, type Tag } from './imports.js';
import { hasFailed, isReady, load, whenReady } from './loader.js';
import { laterNeedsOf, needsOf, templateNeeds } from './needs.js';

type Host = ReactiveElement & { [REREAD](): void };

/** What one element waits for. */
class Wait {
  /** The changes of the updates that it has put off, while it does so. */
  changes: Map<PropertyKey, unknown> | undefined;
  /** While a first render is put off, these keep what a server printed in view. */
  slots: Element[] | undefined;
  readonly requested = new Set<Need>();
  readonly leftForIdle = new Set<Need>();
  /** One for each request that has not ended. */
  readonly pending = new Set<Promise<unknown>>();
}

const waits = new WeakMap<Element, Wait>();
/** Spares each row the search through its template. */
const readyTemplates = new WeakSet<Element>();

/** Whether an element's tag or features are on their way. After a failure, nothing is kept waiting for it. */
export function isWaiting(element: Element): boolean {
  const { localName } = element;
  if (isTag(localName) && !isReady(localName)) return !hasFailed(localName);
  const wait = waits.get(element);
  return !!wait?.changes && ![...wait.requested].some(hasFailed);
}

/** Resolves when an element that `isWaiting` has rendered, or its code has failed. */
export async function afterWaiting(element: Element): Promise<void> {
  const needs = needsOf(element, tagOf(element));
  await load(needs);
  if (!needs.some(hasFailed)) await (element as Host).updateComplete.catch(() => {});
}

export function arrival(element: Element): Promise<unknown> | undefined {
  const pending = waits.get(element)?.pending;
  return pending?.size ? Promise.all(pending) : undefined;
}

export function holdsUpdate(element: Host, changed: Map<PropertyKey, unknown>): boolean {
  const wait = waitOf(element);
  const needs = needsOf(element, tagOf(element));
  const holds = needs.some(isWorthWaitingFor);
  request(element, needs);
  for (const [name, old] of wait.changes ?? []) changed.set(name, old);
  wait.changes = holds ? new Map(changed) : undefined;
  if (holds && !element.hasUpdated) wait.slots ??= addSlots(element);
  if (holds) return true;
  for (const slot of wait.slots?.splice(0) ?? []) slot.remove();
  loadWhenIdle(element);
  return false;
}

/** A template may be no child of its element, as when an item binding names it. */
export function holdsTemplate(element: Host, template: HTMLTemplateElement): boolean {
  if (readyTemplates.has(template)) return false;
  const needs = templateNeeds(template, tagOf(element));
  if (needs.every(isReady)) readyTemplates.add(template);
  request(element, needs);
  return needs.some(isWorthWaitingFor);
}

export function takesOverFault(element: Host, error: unknown): boolean {
  const feature = (error as { feature?: Need } | undefined)?.feature;
  if (!feature || !Object.hasOwn(FEATURES, feature) || isReady(feature)) return false;
  request(element, [feature]);
  return true;
}

/** Fetches what is missing, and then updates the element. */
function request(element: Host, needs: Need[]): void {
  const { requested, pending } = waitOf(element);
  const added = needs.filter((need) => !isReady(need) && !requested.has(need));
  if (added.length === 0) return;
  const update = (): void => {
    element.requestUpdate();
    element[REREAD]();
  };
  const ended = Promise.all([load(added), ...added.filter(isVital).map(whenReady)]).then(() => {
    pending.delete(ended);
    update();
    for (const failed of added.filter((need) => !isReady(need))) void whenReady(failed).then(update);
  });
  pending.add(ended);
  for (const need of added) requested.add(need);
}

function isWorthWaitingFor(need: Need): boolean {
  return !isReady(need) && (isVital(need) || !hasFailed(need));
}

/** Without these a template would be bound wrongly for good. Without any other, the rest of an element works. */
function isVital(need: Need): boolean {
  return need === 'forms' || isTag(need);
}

function loadWhenIdle(element: Host): void {
  const { leftForIdle } = waitOf(element);
  for (const need of laterNeedsOf(element, tagOf(element))) {
    if (isReady(need) || leftForIdle.has(need)) continue;
    leftForIdle.add(need);
    void whenReady(need).then(() => element.requestUpdate());
    whenIdle(() => void load([need]));
  }
}

/** After the page has loaded, and the next frame has been drawn. A hidden page draws none. */
function whenIdle(action: () => void): void {
  if (document.readyState !== 'complete') return addEventListener('load', () => whenIdle(action), { once: true });
  // optional-feature: requestIdleCallback - Without it, a timer stands for idleness.
  const afterWork = (): unknown =>
    globalThis.requestIdleCallback?.(action, { timeout: 2000 }) ?? setTimeout(action, 100);
  if (document.hidden) afterWork();
  else requestAnimationFrame(afterWork);
}

function waitOf(element: Element): Wait {
  if (!waits.has(element)) waits.set(element, new Wait());
  return waits.get(element)!;
}

/** The stock tag that an element has, or extends. */
function tagOf({ localName, constructor }: Element): Tag {
  return isTag(localName) ? localName : `bind-${Reflect.get(constructor, BRAND) as Brand}`;
}

function addSlots(element: Host): Element[] {
  const slots = ['', 'fallback'].map((name) => Object.assign(document.createElement('slot'), { name }));
  // Pages lie side by side, and must not push the rest of the page down meanwhile.
  if (tagOf(element) === 'bind-pager') slots[0].style.cssText = 'display:grid;grid:auto/auto-flow 100%;overflow:hidden';
  element.renderRoot.append(...slots);
  return slots;
}
