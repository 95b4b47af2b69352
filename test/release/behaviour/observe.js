// Runs in the page: what a user or a program can see of an element. Nothing here may depend on how it is built.

/** A row that shows less than this many pixels may be in view in one build, and just out of it in another. */
const SLIVER = 4;
/** Their values are generated ids. */
const REFERENCES = /^aria-(?:activedescendant|controls|describedby|labelledby|owns)$/;

const normalText = (node) => node.textContent.replace(/\s+/g, ' ').trim();
const idOf = (item) => item?.id ?? item ?? null;

function isShown(node) {
  const { width, height } = node.getBoundingClientRect();
  return width * height > 0 && node.checkVisibility({ visibilityProperty: true });
}

/** The box through which an element's rows are seen. */
export function viewOf(element) {
  const inner = element.shadowRoot.querySelector(element.open ? '[part~=popup]' : '[part~=pages]');
  const boxes = [inner ?? element, element.closest('.scroller')].filter(Boolean);
  const rects = [...boxes.map((box) => box.getBoundingClientRect()), new DOMRect(0, 0, innerWidth, innerHeight)];
  const [left, top] = ['left', 'top'].map((side) => Math.max(...rects.map((rect) => rect[side])));
  const [right, bottom] = ['right', 'bottom'].map((side) => Math.min(...rects.map((rect) => rect[side])));
  return { left, top, right, bottom };
}

/** How many pixels of a row are in a view, the narrower way. */
function depthInView(row, view) {
  const { left, top, right, bottom } = row.getBoundingClientRect();
  const width = Math.min(right, view.right) - Math.max(left, view.left);
  return Math.min(width, Math.min(bottom, view.bottom) - Math.max(top, view.top));
}

/** The last `range-change`, without a row at either end of which only a sliver shows. */
function rangeOf({ element, items, log }) {
  return log.range?.map((index, end) => {
    const row = element.querySelector(`[data-id="${items.at(index)?.id}"]`);
    const depth = row ? depthInView(row, viewOf(element)) : 0;
    return depth > 0 && depth <= SLIVER ? index + (end ? -1 : 1) : index;
  });
}

/** The rows that can be seen, in the order of their ids. A spinner's closed face and its chips are no rows. */
export function rowsInView(element) {
  const view = viewOf(element);
  return [...element.querySelectorAll('[data-id]')]
    .filter((row) => element.localName !== 'bind-spinner' || row.closest('[role=option], [role=group]'))
    .filter((row) => depthInView(row, view) > SLIVER && isShown(row))
    .sort((a, b) => a.dataset.id - b.dataset.id);
}

/** The child of the element that holds a node. */
function boxOf(node, element) {
  return node.parentNode === element ? node : boxOf(node.parentNode, element);
}

function ariaOf(node) {
  const isAria = ({ name }) => name === 'role' || name === 'inert' || name.startsWith('aria-');
  const attributes = [...node.attributes].filter(isAria).filter(({ name }) => !REFERENCES.test(name));
  return Object.fromEntries(attributes.map(({ name, value }) => [name, value]));
}

function focusIn(element) {
  const focused = document.activeElement;
  if (!element.contains(focused)) return null;
  if (focused === element) {
    const inner = element.shadowRoot.activeElement;
    return inner ? `${inner.role ?? inner.localName} ${inner.ariaLabel ?? ''}`.trim() : 'the element';
  }
  const box = boxOf(focused, element);
  const id = (box.matches('[data-id]') ? box : box.querySelector('[data-id]'))?.dataset.id;
  return focused === box ? `row ${id}` : `${focused.localName} in row ${id}`;
}

function choiceOf(element) {
  const { localName, selectedItems, selectedItem, selectedIndex, value, open, currentIndex, currentItem } = element;
  if (localName === 'bind-list') return { selectedItems: selectedItems.map(idOf) };
  if (localName === 'bind-pager') return { currentIndex, currentItem: idOf(currentItem) };
  if (localName === 'bind-view') return {};
  const [highlighted] = element.querySelectorAll('[data-active]');
  return {
    value,
    selectedIndex,
    selectedItem: idOf(selectedItem),
    open: !!open,
    highlighted: open && highlighted ? normalText(highlighted) : null,
    ...(element.multiple && { values: element.values }),
    ...(element.searchable && { query: element.query }),
  };
}

/** Everything but the rows: a header, an empty or loading template, a spinner's face and chips. */
function otherText(element) {
  const isOther = (child) => child.slot && child.localName !== 'template' && isShown(child.firstElementChild ?? child);
  return [...element.children].filter(isOther).map(normalText).sort();
}

/** The buttons, tabs and fields that the element brings itself. */
function ownControls(element) {
  const controls = [...element.shadowRoot.querySelectorAll('button, input, [role=tab]')];
  const isOffered = (control) => isShown(control) && !control.closest('[aria-hidden=true]');
  return controls.filter(isOffered).map((control) => ({
    name: control.ariaLabel ?? normalText(control),
    role: control.role ?? control.localName,
    current: control.ariaCurrent === 'true' || control.ariaSelected === 'true',
    disabled: control.disabled || control.ariaDisabled === 'true',
  }));
}

/** `log` is what the element's listeners have noted. Each key of the result is an aspect that is compared by itself. */
export function observe({ element, items, log }) {
  const rows = rowsInView(element);
  const byId = (describe) => Object.fromEntries(rows.map((row) => [row.dataset.id, describe(row)]));
  const origin = viewOf(element);
  const container = element.shadowRoot.querySelector('[role=list], [role=listbox], [role=table], [role=grid]');
  const form = element.closest('form');
  return {
    rows: byId((row) => [normalText(row), ...[...row.querySelectorAll('input')].map(stateOf)].join(' ')),
    places: byId((row) => {
      const { x, y } = row.getBoundingClientRect();
      return [x - origin.left, y - origin.top];
    }),
    otherText: otherText(element),
    focus: focusIn(element),
    choice: choiceOf(element),
    events: log.events,
    range: rangeOf({ element, items, log }),
    order: items.toArray().slice(0, 1000).map(idOf).join(),
    form: form && { posts: [...new FormData(form)], valid: form.matches(':valid') },
    roles: { element: ariaOf(element), container: container && isShown(element) ? ariaOf(container) : null },
    rowRoles: byId((row) => ariaOf(boxOf(row, element))),
    controls: ownControls(element),
  };
}

function stateOf(input) {
  return input.type === 'checkbox' ? input.checked : input.value;
}
