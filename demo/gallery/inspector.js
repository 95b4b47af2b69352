import { BaseObservable, computed, ObservableField, ObservableList, observe } from '../../dist/bind-elements.min.js';
import { newItem } from './new-item.js';

const MAX_LOG = 500;
const MAX_PLAIN_ROWS = 5000;
/** These choose or describe the story's data, and a half-typed value would only break it. */
const WITHOUT_CONTROL = /^(?:items|values|filter|src|items-path|item-key|item-drop-down-layout)$/;

/**
 * An array can be changed only by putting another list in its place. That is sound if the element alone holds it. One
 * that a view binds is the story's, whose other bindings would go on showing the old array.
 */
function isWritable(element) {
  if (!Array.isArray(element.items)) return element.items?.[Symbol.toStringTag] === 'ObservableList';
  return !!element.src || !element.closest('bind-view');
}

/** One attribute of an element, as a form control sees it. */
class Control extends BaseObservable {
  constructor(element, { name, fieldName, description, type }) {
    super();
    const choices = type.text.match(/(?<=')\w+(?=')/g);
    Object.assign(this, { element, name, fieldName, description, choices, type: type.text });
    // Most changes make the element update. One of its choice or position fires `bind-sync` instead.
    element.addController({ hostUpdated: () => this.#follow() });
    element.addEventListener('bind-sync', () => this.#follow());
  }

  #follow() {
    this.notifyPropertyChanged('value');
  }

  get value() {
    const value = this.element[this.fieldName];
    return typeof value === 'function' ? '' : value;
  }

  set value(value) {
    // Without a layout, every row would be built.
    if (this.name === 'layout' && !value && this.element.items?.length > MAX_PLAIN_ROWS) return;
    if (value === '' || value === null || value === false) this.element.removeAttribute(this.name);
    else this.element.setAttribute(this.name, value === true ? '' : value);
    this.notifyPropertyChanged('value');
  }
}

/** Watches and drives the elements of the story in a frame. */
export class Inspector {
  targets = new ObservableList();
  target = new ObservableField(null);
  log = new ObservableList();
  controls = computed(() => this.target.get()?.controls);
  writable = new ObservableField(false);
  #length = new ObservableField(0);
  #declarations;
  #list;
  #unsubscribe;
  #timer;
  #firstInView = new WeakMap();

  /** `declarations` are the elements of the Custom Elements Manifest. */
  constructor(declarations) {
    this.#declarations = declarations.filter(({ members }) => members.some(({ name }) => name === 'items'));
    observe(() => this.#followList(), this.target);
  }

  attach(document) {
    for (const type of new Set(this.#declarations.flatMap(({ events }) => events.map(({ name }) => name)))) {
      document.addEventListener(type, (event) => this.#onEvent(event), true);
    }
    this.log.clear();
    this.targets.clear();
    this.target.set(null);
    // A story renders when its data has come, and nothing announces that an element was given other items.
    clearInterval(this.#timer);
    this.#timer = setInterval(() => this.#findTargets(document), 200);
  }

  allows({ adds }) {
    const hasItems = this.#length.get() > 0;
    return this.writable.get() && (hasItems || (!!adds && this.target.get()?.sample !== undefined));
  }

  async mutate({ apply, adds }) {
    const { element, sample } = this.target.get();
    const item = adds && (await newItem(sample, element));
    if (Array.isArray(element.items)) element.items = new ObservableList(element.items);
    this.#followList();
    const { items } = element;
    const inView = element.currentIndex ?? element.selectedIndex ?? this.#firstInView.get(element) ?? 0;
    apply(items, Math.max(0, Math.min(inView, items.length - 1)), item);
  }

  #findTargets(document) {
    const found = this.#declarations.flatMap((declaration) =>
      [...document.querySelectorAll(declaration.tagName)].map((element) => ({ element, declaration })),
    );
    if (found.length > this.targets.length) {
      this.targets.replaceAll(
        found.map(({ element, declaration }) => ({
          element,
          label: `<${element.localName}> ${element.ariaLabel ?? element.id}`,
          controls: declaration.attributes
            .filter(({ name }) => !WITHOUT_CONTROL.test(name))
            .map((attribute) => new Control(element, attribute)),
        })),
      );
      this.target.set(this.targets.at(0));
    }
    this.#followList();
  }

  #followList() {
    const target = this.target.get();
    const items = target?.element.items;
    // New items are made after one that the list had, so that they can be added to an empty list too.
    if (items?.length > 0) target.sample ??= items.at(-1);
    this.writable.set(!!target && isWritable(target.element));
    this.#length.set(items?.length ?? 0);
    if (items === this.#list) return;
    this.#list = items;
    this.#unsubscribe?.();
    this.#unsubscribe = items?.onChange?.((changes) => {
      this.#length.set(items.length);
      for (const { type, items, ...rest } of changes.slice(0, 20))
        this.#write(type, { ...rest, ...(items && { items: items.length }) });
      if (changes.length > 20) this.#write('…', { more: changes.length - 20 });
    });
  }

  #onEvent(event) {
    const { target, type, index, from, to, first, last } = event;
    if (!target.localName.startsWith('bind-')) return;
    if (type === 'range-change') this.#firstInView.set(target, first);
    this.#write(type, { index, from, to, first, last, value: target.value });
  }

  #write(name, details) {
    const known = Object.entries(details).filter(([, value]) => value !== undefined);
    this.log.push({ name, detail: known.map(([key, value]) => `${key}: ${JSON.stringify(value)}`).join(', ') });
    if (this.log.length > MAX_LOG) this.log.shift();
  }
}
