import { css, type PropertyValues } from '@lit/reactive-element';
import type { ItemsUpdate } from '../../../../src/collections/items-update.js';
import { focusedElement } from '../../../../src/items/placement.js';
import type { Row } from '../../../../src/items/row.js';
import { check } from '../../../../src/observable/errors.js';
import type { Selection } from '../../../../src/selection/selection.js';
import { syncBindings } from '../../../../src/template/adapters.js';
import { Watcher } from '../../../../src/template/watcher.js';
import { addPageStyles } from '../../../base/page-styles.js';
import { setAttribute } from '../../../base/set-attribute.js';
import { claimAsControl } from '../../../interaction/controls.js';
import { arrowKeys } from '../../../interaction/navigation.js';
import type { Pattern } from '../../../patterns/pattern.js';
import type { ListContext, ListFeature } from '../../list-feature.js';
import { IndexFocus } from '../focus/index-focus.js';
import { RowFocus } from '../focus/row-focus.js';
import { ExpandedChangeEvent } from './events.js';
import { NodeVariables } from './node-variables.js';
import { Nodes, parentOf, siblingsOf, type Node } from './nodes.js';
import { TreeOutline } from './tree-outline.js';
import { TreePattern } from './tree-pattern.js';
import { isOnTwisty, TOGGLE, twistyRules } from './twisty.js';

/** `item-children`: ties a tree's nodes to the list's properties, its rows, the keys and the mouse. */
export class Tree implements ListFeature {
  static readonly order = 72;
  static readonly styles = css`
    ::slotted([role='treeitem']) {
      cursor: default;
      user-select: none;
      -webkit-user-select: none;
    }
    ::slotted([role='treeitem']:hover) {
      background: var(--_hover);
    }
    ::slotted([role='treeitem'][aria-selected='true']) {
      background: var(--_selected);
    }
  `;

  readonly #context: ListContext;
  readonly #nodes: Nodes;
  readonly #variables: NodeVariables;
  readonly #outline: TreeOutline;
  readonly #focus: RowFocus;
  /** Follows the children of closed nodes, while something in them is selected. */
  readonly #hiddenWatcher: Watcher;
  #hasHiddenChanged = false;
  /** The value of `expandedKeys` that the nodes have. Any other was set by the page. */
  #keys: unknown;
  /** The node of the row that has the focus, as of the last update. */
  #focused: Node | undefined;

  constructor(context: ListContext) {
    const { host, repeater, features } = context;
    this.#context = context;
    this.#nodes = new Nodes(context);
    this.#variables = new NodeVariables(context, this.#nodes, (node) => this.#retry(node));
    this.#outline = new TreeOutline(context, this.#nodes, {
      open: (node) => this.#setOpen([node], true),
      keysChanged: () => this.#publish(),
    });
    this.#focus = features.use(RowFocus);
    this.#hiddenWatcher = new Watcher(repeater.owner, 'the selection', () => {
      this.#hasHiddenChanged = true;
      repeater.schedule();
    });
    for (const type of ['click', 'dblclick'] as const)
      host.addEventListener(type, (event) => this.#onClick(event), true);
  }

  get needsFocus(): boolean {
    return this.#isOn;
  }

  /** Undefined while the list is no tree, as is `outline`. */
  get hierarchy(): NodeVariables | undefined {
    return this.#isOn ? this.#variables : undefined;
  }

  get outline(): TreeOutline | undefined {
    return this.#isOn ? this.#outline : undefined;
  }

  get #isOn(): boolean {
    return !!this.#context.host.itemChildren;
  }

  patternOver(inner: Pattern): Pattern {
    if (!this.#isOn) return inner;
    return new TreePattern(this.#context, this.#nodes, inner.selection, (event, row) => this.#takeKey(event, row));
  }

  update(changed: PropertyValues): void {
    const { host, repeater } = this.#context;
    const { source } = repeater;
    const nodes = this.#nodes;
    // A framework gives the same function anew in each render.
    const isRekeyed = this.#isOn && changed.has('itemKey') && String(changed.get('itemKey')) !== String(host.itemKey);
    if (source.hierarchy !== this.hierarchy || isRekeyed) {
      nodes.clear();
      source.hierarchy = this.hierarchy;
      source.set(host.items);
    }
    if (!this.#isOn) return;
    if (host.isConnected) addPageStyles(host, twistyRules);
    if (host.expandedKeys !== this.#keys) this.#takeKeys();
    if (changed.has('itemChildren') || changed.has('itemHasChildren')) nodes.children.expire();
    this.#recheckRows();
  }

  stop(): void {
    this.#hiddenWatcher.stop();
  }

  beforeRows({ changes }: ItemsUpdate): void {
    if (!this.#isOn || changes.length === 0) return;
    // A row may keep its item and its index, and yet have another depth.
    this.#recheckRows();
    const { host, features } = this.#context;
    let node = this.#focused;
    if (!node?.gone || !host.matches(':focus-within')) return;
    while (node?.gone) node = parentOf(node);
    const wasClosed = node && !this.#nodes.isExpanded(node.item);
    if (wasClosed) features.use(IndexFocus).request(this.#nodes.shown.indexOf(node!));
  }

  decorate({ box, item, index, template }: Row): void {
    const nodes = this.#nodes;
    const node = this.#isOn && nodes.at(index);
    if (!node) return;
    const { depth } = node.link!;
    const state = nodes.isBusy(item) ? 'busy' : nodes.isExpanded(item) ? 'open' : 'closed';
    setAttribute(box, 'data-node', item === undefined ? 'notice' : nodes.children.isExpandable(item) ? state : 'leaf');
    box.toggleAttribute('data-top', depth === 0);
    box.style.setProperty('--_depth', String(depth));
    // A notice is not enabled, since it is no item, but it does take Enter.
    if (item === undefined && !template.enabled) box.removeAttribute('aria-disabled');
  }

  afterRows(): void {
    if (!this.#isOn) return;
    // The tree is one tab stop, in which the arrow keys do what these do.
    for (const toggle of this.#context.host.querySelectorAll(
      `:scope > [data-node] :is(${TOGGLE}):is(button, a):not([tabindex])`,
    )) {
      toggle.setAttribute('tabindex', '-1');
    }
    this.onFocus();
  }

  onFocus(): void {
    const { host, repeater } = this.#context;
    this.#focused = this.#nodes.at(repeater.rowOf(focusedElement(host))?.index ?? -1);
  }

  /** Where a click or Enter selects nothing, it opens and closes. */
  onActivate({ index }: Row): void {
    if (this.#isOn && !this.#context.pattern().selection) this.#toggle(this.#nodes.at(index)!);
  }

  /** Drops from a selection the items that are neither shown nor inside a closed node. Call after each `sync`. */
  dropRemoved(selection: Selection, { changes }: ItemsUpdate): void {
    if (!this.#isOn || (changes.length === 0 && !this.#hasHiddenChanged)) return;
    this.#hasHiddenChanged = false;
    this.#hiddenWatcher.stop();
    const absent = selection.unmatched.filter(({ waiting, origin }) => !waiting && !origin);
    if (absent.length === 0) return;
    const hidden = this.#hiddenWatcher.track(() => this.#outline.findHidden(new Set(absent.map(({ key }) => key))));
    for (const { key, item } of absent) {
      const found = hidden.get(key);
      if (!found) selection.delete(key);
      else if (found.item !== item) selection.addAt(-1, found.item, key);
    }
  }

  #takeKeys(): void {
    const { host, repeater } = this.#context;
    const keys = (this.#keys = host.expandedKeys ??= []);
    repeater.owner.guard('expandedKeys', () => {
      check(typeof keys === 'object' && Symbol.iterator in keys, 'an array of keys', keys);
      this.#nodes.setOpenKeys(keys);
    });
  }

  #recheckRows(): void {
    for (const row of this.#context.repeater.rows) row.requestRecheck();
  }

  #publish(): void {
    const { host } = this.#context;
    this.#keys = host.expandedKeys = this.#nodes.openKeys;
    syncBindings(host);
  }

  /** For the user. */
  #setOpen(nodes: readonly Node[], isOpen: boolean): void {
    const { host, catchUp } = this.#context;
    const expandable = nodes.filter(({ item }) => item !== undefined && this.#nodes.children.isExpandable(item));
    if (!this.#nodes.setOpen(expandable, isOpen)) return;
    this.#publish();
    // A framework can render rows only in the element's own microtask, which comes before the next event.
    if (!this.#context.repeater.renderer) catchUp();
    host.dispatchEvent(new ExpandedChangeEvent());
  }

  #toggle(node: Node): void {
    this.#setOpen([node], !this.#nodes.isExpanded(node.item));
  }

  #retry(node: Node): void {
    const { host } = this.#context;
    const hadFocus = this.#focused && parentOf(this.#focused) === node && host.matches(':focus-within');
    if (node.gone) return;
    if (hadFocus) this.#focus.moveTo(this.#nodes.shown.indexOf(node));
    this.#nodes.children.forget(node.item);
    this.#nodes.recheck([node]);
    host.requestUpdate();
  }

  #takeKey(event: KeyboardEvent, { index, item }: Row): boolean {
    const { key, altKey, ctrlKey, metaKey } = event;
    const nodes = this.#nodes;
    const node = nodes.at(index)!;
    const parent = parentOf(node);
    const [outwards, inwards] = arrowKeys(this.#context.host, true);
    const goTo = (to: number): void => this.#focus.navigate(index, to, event);
    if (altKey || metaKey || (ctrlKey && key === '*')) return false;
    if (key === '*') {
      this.#setOpen(siblingsOf(node).slice(), true);
    } else if (key === inwards) {
      if (!nodes.isExpanded(item)) this.#setOpen([node], true);
      else if (nodes.at(index + 1)?.link!.parent === node) goTo(index + 1);
    } else if (key === outwards) {
      if (nodes.isExpanded(item)) this.#setOpen([node], false);
      else if (parent) goTo(nodes.shown.indexOf(parent));
    } else if (item === undefined && parent && (key === 'Enter' || key === ' ')) {
      this.#retry(parent);
    } else {
      return false;
    }
    return true;
  }

  #onClick(event: MouseEvent): void {
    const { repeater, catchUp } = this.#context;
    if (!this.#isOn) return;
    catchUp();
    const row = repeater.rowOf(event.target);
    const node = row && this.#nodes.at(row.index);
    if (!node) return;
    const isClick = event.type === 'click';
    if (row.box.hasAttribute('data-retry') && isClick && parentOf(node)) return this.#retry(parentOf(node)!);
    if (row.item === undefined || !this.#nodes.children.isExpandable(row.item) || !isOnTwisty(event, row)) return;
    claimAsControl(event);
    if (!isClick) return;
    row.box.focus({ preventScroll: true });
    this.#toggle(node);
  }
}
