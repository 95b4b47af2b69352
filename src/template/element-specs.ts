import { hasBinding } from '../expression/scan.js';
import { adapterSpec } from './adapter-spec.js';
import { attributesOf, findAdapter } from './adapters.js';
import { attributeSpec } from './attribute-spec.js';
import { compileText, type BoundAttribute, type BoundText } from './bound-text.js';
import { classListSpec } from './class-spec.js';
import { isText } from './content.js';
import { controlHooks, EDITABLE_TEXT } from './control-hooks.js';
import type { PartSpec } from './part.js';
import { checkElement } from './sinks.js';
import { styleSpec } from './style-spec.js';
import { makeTwoWay } from './two-way.js';

const STYLE = /^style(?:$|-.)/;
const CLASS = /^class(?:$|-.)/;

/** Stands in for a binding that cannot work, and reports why wherever the template is used. */
export function faultSpec(error: unknown, source: string): PartSpec {
  return { source, setup: (part) => part.report(error) };
}

/** The parts for an element's attributes. The bound ones are removed, so that no clone requests `@{url}`. */
export function elementSpecs(element: Element): PartSpec[] {
  takeEditableText(element);
  const specs: PartSpec[] = [];
  const bound = new Map<string, BoundText>();
  const spent: Attr[] = [];
  const attempt = (source: string, action: () => void): void => {
    try {
      action();
    } catch (error) {
      specs.push(faultSpec(error, source));
    }
  };
  const addWayBack = (spec: PartSpec, name: string): void => {
    const text = bound.get(name);
    controlHooks.analysed?.(spec, element, name);
    if (text?.expression?.assign) attempt(text.source, () => makeTwoWay(spec, element, name, text.expression!));
  };

  const free = new Set(element.getAttributeNames());
  for (const attribute of element.attributes) {
    const { name, value } = attribute;
    if (!hasBinding(value)) continue;
    spent.push(attribute);
    free.delete(name);
    attempt(value, () => {
      checkElement(element);
      bound.set(name, compileText(value)!);
      free.add(name);
    });
  }

  const values: PartSpec[] = [];
  const checks: PartSpec[] = [];
  for (let adapter; (adapter = findAdapter(element, free, (name) => bound.has(name)));) {
    const names = attributesOf(adapter, element).map((name) => (free.delete(name) ? name : ''));
    const inputs = names.map((name) => (name ? (bound.get(name) ?? element.getAttribute(name)!) : undefined));
    attempt(names.join(' '), () => {
      const spec = adapterSpec(element, adapter!, inputs);
      for (const name of names) addWayBack(spec, name);
      // A control's value is valid only once its options and bounds are in place, and a radio's check once its value is.
      (names.includes('checked') ? checks : names.includes('value') ? values : specs).push(spec);
    });
  }

  const adapted = specs.splice(0).concat(values, checks);
  for (const family of families(spent.filter(({ name }) => free.has(name)))) {
    const [first] = family;
    attempt(first.value, () => {
      const texts = family.map((attribute): BoundAttribute => [attribute, bound.get(attribute.name)!]);
      const spec = STYLE.test(first.name)
        ? styleSpec(texts)
        : family.length > 1
          ? classListSpec(texts)
          : attributeSpec(element, ...texts[0]);
      for (const { name } of family) addWayBack(spec, name);
      specs.push(spec);
    });
  }
  for (const attribute of spent) element.removeAttributeNode(attribute);
  // Listeners come last, so that they see a model which two-way bindings have already written.
  const isListener = (spec: PartSpec): number => Number(!spec.read);
  return [...specs, ...adapted].sort((a, b) => isListener(a) - isListener(b));
}

/** Two-way text is bound as an attribute is, through an adapter and an inverse adapter. */
function takeEditableText(element: Element): void {
  const text = element.firstChild;
  if (!element.hasAttribute('contenteditable') || !isText(text) || text.nextSibling) return;
  if (!/^\s*@=\{/.test(text.data)) return;
  element.setAttribute(EDITABLE_TEXT, text.data.trim());
  text.remove();
}

/** Puts together the attributes that write to one place: `style` with its `style-*`, and `class` with its `class-*`. */
function families(attributes: Attr[]): Attr[][] {
  const hasClass = attributes.some(({ name }) => name === 'class');
  const byName = new Map<string, Attr[]>();
  for (const attribute of attributes) {
    const { name } = attribute;
    const head = STYLE.test(name) ? 'style' : hasClass && CLASS.test(name) ? 'class' : name;
    const family = byName.get(head) ?? [];
    byName.set(head, name === head ? [attribute, ...family] : [...family, attribute]);
  }
  return [...byName.values()];
}
