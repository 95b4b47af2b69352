// Tells from markup and properties what an element will need, before its code is there to say so in `featureUses`. What
// is missed here is fetched when the element reports the lack, which costs another round trip.
// It has its own `isTemplate`, `takesChildren` and the like, since importing ours would put their modules in the loader.
import { isTag, type Need, type Tag } from './imports.js';

/** By attribute or property: what any true or bound value of it needs. */
const SWITCHES: Record<Tag, Record<string, Need>> = {
  'bind-list': {
    src: 'src',
    animated: 'animation',
    selection: 'selection',
    'all-selected': 'selection',
    reorderable: 'reorder',
    'drag-group': 'drag',
    'drop-on': 'drag',
    'cell-navigation': 'cell-navigation',
    'item-children': 'tree',
  },
  'bind-pager': { src: 'src', 'page-titles': 'pager-controls', controls: 'pager-controls' },
  'bind-spinner': {
    src: 'src',
    searchable: 'spinner-search',
    creatable: 'spinner-create',
    multiple: 'spinner-multiple',
    clearable: 'spinner-clear',
  },
  'bind-view': {},
};

/** The elements and bound attributes that `forms` has to do with. It follows a form's reset in custom controls too. */
const CONTROL_TAG = /^(?:input|textarea|select|option|details|dialog)$|^(?!bind-(?:list|pager)$).*-/;
const CONTROL_STATE = /^(?:prop-)?(?:value|checked|selected)|^(?:open|name|min|max|step)$/;
const BINDING = /@=?\{/;
const BINDS_SELECTION = /^@=\{\s*(?:selected|allSelected)\s*\}$/;

/** What a first render can do without. It is fetched when the page is idle. */
export function laterNeedsOf(element: Element, tag: Tag): Need[] {
  if (tag === 'bind-list') return ['warnings', layoutOf(element) ? 'printing' : 'scroll-state'];
  return tag === 'bind-spinner' ? ['warnings', 'spinner-popup'] : ['warnings'];
}

/** What an element needs in order to render: one in the page, defined or not, or one in a template. */
export function needsOf(element: Element, tag: Tag): Need[] {
  const switched = Object.entries(SWITCHES[tag]).flatMap(([name, need]) => (given(element, name) ? need : []));
  const needs = [tag, ...switched];
  if (tag === 'bind-list') needs.push(...listNeeds(element));
  if (tag === 'bind-pager') needs.push(...pagerNeeds(element));
  if (tag === 'bind-spinner') needs.push(...spinnerNeeds(element));
  for (const child of element.children) if (isTemplate(child)) needs.push(...templateNeeds(child, tag));
  return needs;
}

/** What a template needs before it is analysed. `host` is the tag that renders it, if that is known. */
export function templateNeeds(template: HTMLTemplateElement, host?: Tag): Need[] {
  const needs: Need[] = [];
  // Vue puts the content among the children.
  const elements = [...template.content.querySelectorAll('*'), ...template.querySelectorAll('*')];
  for (const element of elements) {
    const { localName } = element;
    const belongsToTag = isTag(element.parentElement?.localName ?? '');
    if (isTag(localName)) needs.push(...needsOf(element, localName));
    else if (isTemplate(element) && !belongsToTag) needs.push(...templateNeeds(element, host));
    if (needsForms(element)) needs.push('forms');
  }
  if (host !== 'bind-list') return needs;
  const all = (selector: string): Element[] => elements.filter((element) => matches(element, selector));
  if (template.slot === 'header' && all('th:is([data-sort], [data-resizable])').length > 0) needs.push('columns');
  // The feature changes how such a checkbox is analysed, so it cannot wait until the list has a `selection`.
  const checks = all('input[checked]');
  if (checks.some((input) => BINDS_SELECTION.test(input.getAttribute('checked')!))) needs.push('selection');
  return needs;
}

function listNeeds(list: Element): Need[] {
  const layout = layoutOf(list);
  const isExtended = given(list, 'selection') === 'extended';
  const movesMore = isExtended || given(list, 'item-children') || given(list, 'can-drop');
  return present({
    virtual: layout,
    grid: layout === 'grid' || layout === 'staggered',
    table: layout === 'table',
    sticky: layout && list.querySelector(':scope > template[sticky]'),
    'extended-selection': isExtended,
    drag: given(list, 'reorderable') && movesMore,
    selection: givenEarly(list, 'selected-item') || givenEarly(list, 'selected-items'),
    'scroll-state': givenEarly(list, 'scroll-state'),
  });
}

function pagerNeeds(pager: Element): Need[] {
  // CSS alone can call for a carousel, at any time.
  return present({ carousel: true, 'pager-children': takesChildren(pager, ':not(template, script, style, [slot])') });
}

function spinnerNeeds(spinner: Element): Need[] {
  const hasOptions = takesChildren(spinner, ':is(select, option, optgroup):not([slot])');
  return present({
    sticky: spinner.querySelector(':scope > template[sticky]'),
    'spinner-select': hasOptions,
    'spinner-multiple': hasOptions && spinner.querySelector(':scope > select[multiple]'),
    'spinner-popup': !('hasUpdated' in spinner && spinner.hasUpdated) && given(spinner, 'open') === true,
  });
}

function takesChildren(element: Element, children: string): boolean {
  const hasOtherItems =
    ['items', 'src', 'item-binding'].some((name) => given(element, name)) ||
    element.querySelector(':scope > template:is([slot=item], [slot=""], :not([slot]))');
  return !hasOtherItems && !!element.querySelector(`:scope > ${children}`);
}

function layoutOf(list: Element): unknown {
  const manager = given(list, 'layout-manager') as { type?: unknown } | undefined;
  return manager ? (manager.type ?? manager) : given(list, 'layout');
}

function needsForms(element: Element): boolean {
  const isBound = (name: string): boolean => BINDING.test(element.getAttribute(name) ?? '');
  if (matches(element, '[autofocus*="@"], [contenteditable]')) return true;
  return (
    CONTROL_TAG.test(element.localName) &&
    element.getAttributeNames().some((name) => CONTROL_STATE.test(name) && isBound(name))
  );
}

/** The property, if the element has it by now, or else the text of the attribute. A bare attribute is true. */
function given(element: Element, name: string): unknown {
  const property = name.replace(/-./g, (pair) => pair[1].toUpperCase());
  if (property in element) return Reflect.get(element, property) ?? undefined;
  const text = element.getAttribute(name) ?? element.getAttribute(`prop-${name}`);
  return text === '' || (text ?? undefined);
}

/** The same until the tag is defined. From then on, the property's accessor asks for what it needs. */
function givenEarly(element: Element, name: string): unknown {
  return !('hasUpdated' in element) && given(element, name);
}

function present(conditions: Partial<Record<Need, unknown>>): Need[] {
  return (Object.keys(conditions) as Need[]).filter((need) => conditions[need]);
}

/** A control in a form may hide the form's own `matches`. */
function matches(element: Element, selector: string): boolean {
  return Element.prototype.matches.call(element, selector);
}

export function isTemplate(element: Element): element is HTMLTemplateElement {
  return element.localName === 'template' && 'content' in element;
}
