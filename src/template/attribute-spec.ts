import { compileLone, type BoundText } from './bound-text.js';
import { isCollectionElement } from './brand.js';
import { classToggleSpec } from './class-spec.js';
import { EDITABLE_TEXT } from './control-hooks.js';
import { convert } from './conversions.js';
import { itemsSpec, ownAttributeReader } from './list-specs.js';
import { missingFeature } from './missing-feature.js';
import type { PartSpec } from './part.js';
import { checkName, isUrlPart, urlCheckFor } from './sinks.js';

type Write = NonNullable<PartSpec['write']>;

/** The attributes that stand for a control's live state. Only the adapters of the `forms` feature can bind them. */
const CONTROL_STATES = new Map([
  ['value', 'input, textarea, select, option'],
  ['checked', 'input'],
  ['open', 'details, dialog'],
  ['autofocus', '*'],
  [EDITABLE_TEXT, '*'],
]);

/** These attributes are only the default of the property of the same name. */
const DEFAULT_ONLY = /^(?:video muted|audio muted|option selected)$/;

/** The part for a bound attribute that no adapter took and that stands alone, by the first rule that fits. */
export function attributeSpec(element: Element, attribute: Attr, text: BoundText): PartSpec {
  const { name, value } = attribute;
  const [, prefix, rest] = /^(on|class|prop)-(.+)/.exec(name) ?? [];
  const spec = (write: Write, read = text.read): PartSpec => ({ source: text.source, solo: !text.simple, read, write });

  if (prefix === 'on') return listenerSpec(rest, value);
  if (prefix === 'class') return classToggleSpec(rest, text);
  if (prefix === 'prop') return spec(propertyWrite(element, camelCase(rest)));
  checkName(element, name);
  if (CONTROL_STATES.has(name) && element.matches(CONTROL_STATES.get(name)!)) throw missingFeature('forms');
  const writeAttribute = attributeWrite(element, attribute);
  if (!element.localName.includes('-')) return spec(writeAttribute, (part) => convert(text.read(part)));

  const property = camelCase(name);
  const writeProperty = propertyWrite(element, property);
  const ours = isCollectionElement(element);
  if (ours && name === 'items') return itemsSpec(text, writeProperty);
  // `title`, `hidden` and the like exist on every element, and null must remove them rather than print.
  const inherited = property in HTMLElement.prototype || /^(?:class$|aria-|data-)/.test(name);
  return spec(
    (part, next) => {
      if (!inherited && (property in part.node || Object(next) === next)) return writeProperty(part, next);
      writeAttribute(part, convert(next));
    },
    ours ? ownAttributeReader(element, name, text) : text.read,
  );
}

export function camelCase(name: string): string {
  return name.replace(/-([a-z])/g, (_, letter: string) => letter.toUpperCase());
}

function listenerSpec(type: string, source: string): PartSpec {
  const { expression } = compileLone(source);
  return {
    source,
    events: [type],
    handle(part, event) {
      if (part.catchUp()) expression.handle(part.view, event);
    },
  };
}

function attributeWrite(element: Element, { name, namespaceURI }: Attr): Write {
  const checkUrl = urlCheckFor(element, name);
  const printsFalse = name.startsWith('aria-');
  const handler = /^on[a-z]/.test(name);
  const setsProperty = DEFAULT_ONLY.test(`${element.localName} ${name}`);
  return (part, value) => {
    const target = part.node as Element;
    const isAbsent = value == null || (value === false && !printsFalse);
    if (setsProperty) Reflect.set(target, name, !isAbsent);
    if (isAbsent) return target.removeAttribute(name);
    const text = String(value);
    try {
      // Browsers have handler attributes with no property, such as onfocusin, so a custom element must claim the name.
      if (handler) checkName(document.documentElement, name);
      checkUrl?.(text);
    } catch (error) {
      target.removeAttribute(name);
      throw error;
    }
    if (namespaceURI) target.setAttributeNS(namespaceURI, name, text);
    else target.setAttribute(name, text);
  };
}

function propertyWrite(element: Element, name: string): Write {
  checkName(element, name);
  const checkUrl = urlCheckFor(element, name);
  const custom = element.localName.includes('-');
  const checkWholeUrl = isUrlPart(element, name) && urlCheckFor(element, 'href');
  return ({ node }, value) => {
    const target = node as unknown as Record<string, unknown>;
    if (checkWholeUrl) checkWholeUrl(target.href as string);
    // A custom element's `data` or `src` may be any object; a native one turns it into text, once, here.
    if (
      checkUrl &&
      value != null &&
      (!custom ||
        typeof value === 'string' ||
        (value as { [Symbol.toStringTag]?: string })[Symbol.toStringTag] === 'URL')
    ) {
      const text = String(value);
      try {
        checkUrl(text);
      } catch (error) {
        if (custom) target[name] = '';
        (node as Element).removeAttribute(name);
        throw error;
      }
      if (!custom) value = text;
    }
    if (value != null || custom || typeof target[name] !== 'string') target[name] = value;
    else if (checkUrl) (node as Element).removeAttribute(name);
    else target[name] = '';
  };
}
