// The checks run in a task of their own: by then a script has set all that it sets, and the rows have not waited.
import type { ItemSource } from '../../src/items/item-source.js';
import type { Repeater } from '../../src/items/repeater.js';
import { enclosingScope, planOf } from '../../src/template/analyse.js';
import type { View } from '../../src/template/view.js';
import { missingTemplate } from './missing-template.js';
import { correctedPath, pathsIn } from './misspelt-paths.js';
import { objectKeys } from './object-keys.js';
import { strayBinding, strayChildren } from './stray-children.js';
import { warnOnce } from './warn-once.js';

/** The attributes that hold a path into each item. */
const PATH_ATTRIBUTES = ['item-label', 'page-titles'];
/** The rows whose templates are checked, beside the element's own. */
const MAX_ROWS = 50;

/** Elements, and the templates of repeaters. The copies of an `items` attribute share theirs. */
const checked = new WeakSet<object>();
const elements = new Set<Element>();
const repeaters = new Set<Repeater>();

export function noteElement(element: Element): void {
  if (!checked.has(element)) note(elements, element);
}

export function noteRows(repeater: Repeater): void {
  if (repeater.source.length > 0 && !checked.has(subjectOf(repeater))) note(repeaters, repeater);
}

function subjectOf({ chooser: { settings } }: Repeater): object {
  return settings.itemBinding && settings.shape === 'boxed' ? settings : settings.templates;
}

function note<T>(pending: Set<T>, subject: T): void {
  if (elements.size + repeaters.size === 0) setTimeout(checkPending);
  pending.add(subject);
}

function checkPending(): void {
  // The page's scripts may still be on their way.
  if (document.readyState !== 'complete') return addEventListener('load', checkPending, { once: true });
  const [hosts, lists] = [[...elements], [...repeaters].filter(({ active, source }) => active && source.length > 0)];
  elements.clear();
  repeaters.clear();
  for (const element of hosts) {
    checked.add(element);
    const message = element.isConnected && (strayBinding(element) ?? strayChildren(element));
    if (message) warnOnce(mistakeOf(element), message);
  }
  /** By plan, which the copies of a template share: a name counts as missing only if it is missing from all of them. */
  const uses = new Map<object, [template: HTMLTemplateElement, variable: string, sources: Set<ItemSource>]>();
  for (const repeater of lists) {
    attempt(() => {
      if (!checked.has(subjectOf(repeater))) checkHost(repeater);
      for (const [template, variable] of templatesOf(repeater)) {
        const plan = planOf(template, repeater.chooser.settings.shape);
        if (!uses.has(plan)) uses.set(plan, [template, variable, new Set()]);
        uses.get(plan)![2].add(repeater.source);
      }
    });
  }
  for (const [plan, [template, variable, sources]] of uses) {
    attempt(() => {
      for (const path of pathsIn(template, variable)) {
        const meant = correctedPath(path, [...sources]);
        if (meant) warnOnce(plan, `No item has ${variable}.${path.join('.')}. Write ${variable}.${meant.join('.')}.`);
      }
    });
  }
}

function checkHost(repeater: Repeater): void {
  checked.add(subjectOf(repeater));
  const host = repeater.marker.parentElement!;
  const hasChildrenAsItems = (repeater.source.at(0) as Node | undefined)?.parentNode === host;
  if (hasChildrenAsItems) return;
  const subject = mistakeOf(host);
  const isExplained = host === repeater.owner.element && strayBinding(host);
  for (const message of [!isExplained && missingTemplate(repeater, host), objectKeys(repeater, host)]) {
    if (message) warnOnce(subject, message);
  }
  // With two rows, a wrong `item-key` has had the warning about duplicate keys.
  const attributes = repeater.rows.length > 1 ? PATH_ATTRIBUTES : [...PATH_ATTRIBUTES, 'item-key'];
  for (const attribute of attributes) {
    const path = host.getAttribute(attribute);
    const meant = path && correctedPath(path.split('.'), [repeater.source]);
    if (meant)
      warnOnce(subject, `No item of <${host.localName}> has ${path}. Write ${attribute}="${meant.join('.')}".`);
  }
}

/** The copies of an element in the rows of another are one mistake. */
function mistakeOf(element: Element): object {
  return (enclosingScope(element) as View | undefined)?.plan ?? element;
}

/** The templates that show items, each with its name for the item. */
function templatesOf({ chooser: { binding, settings }, rows }: Repeater): Map<HTMLTemplateElement, string> {
  const found = new Map<HTMLTemplateElement, string>();
  for (const template of binding.layout || binding.selector ? [] : settings.templates) {
    if (/^(?:item|dropdown|)$/.test(template.slot))
      found.set(template, template.getAttribute('as') ?? binding.variable);
  }
  for (const { template } of rows.slice(0, MAX_ROWS))
    if (template.element) found.set(template.element, template.variable);
  return found;
}

function attempt(check: () => void): void {
  try {
    check();
  } catch {
    // A malformed binding or a getter that throws is reported where it is rendered.
  }
}
