import type { ReadonlyObservableList } from '../../../../src/collections/protocol.js';
import type { Hierarchy } from '../../../../src/items/hierarchy.js';
import { messageOf } from '../../../../src/observable/errors.js';
import { createElement } from '../../../base/create-element.js';
import type { ListContext } from '../../list-feature.js';
import type { Siblings } from './children.js';
import { parentOf, type Node, type Nodes } from './nodes.js';

type Extras = ReadonlyMap<string, unknown>;

/** By whether they are for a table. */
const noticeLayouts = new Map<boolean, HTMLTemplateElement>();

/** Gives the renderer a tree's rows, and each row its variables. */
export class NodeVariables implements Hierarchy {
  readonly #context: ListContext;
  readonly #nodes: Nodes;
  readonly #retry: (node: Node) => void;
  /** Rows in the same state share their extras, so that a row is bound again only when its state has changed. */
  readonly #shared = new WeakMap<Extras, Map<string, Extras>>();

  constructor(context: ListContext, nodes: Nodes, retry: (node: Node) => void) {
    this.#context = context;
    this.#nodes = nodes;
    this.#retry = retry;
  }

  get noticeLayout(): HTMLTemplateElement {
    const isTable = !!this.#context.pattern().includesStatus;
    if (!noticeLayouts.has(isTable)) {
      const template = document.createElement('template');
      const text = createElement('span', { role: 'alert' }, new Text('@{notice}'));
      const row = isTable ? createElement('tr', {}, createElement('td', {}, text)) : createElement('div', {}, text);
      row.setAttribute('data-retry', '');
      template.content.append(row);
      noticeLayouts.set(isTable, template);
    }
    return noticeLayouts.get(isTable)!;
  }

  flatten(roots: Siblings): ReadonlyObservableList<unknown> {
    return this.#nodes.flatten(roots);
  }

  preview(roots: Iterable<unknown>): unknown[] {
    return this.#nodes.preview(roots);
  }

  extrasAt(index: number, given: Extras): Extras {
    const nodes = this.#nodes;
    const node = nodes.at(index);
    if (!node) return given;
    const { item } = node;
    const { depth } = node.link!;
    if (item === undefined) return new Map([...Object.entries({ depth, ...this.#noticeVariables(node) }), ...given]);
    const own = { depth, expanded: nodes.isExpanded(item), expandable: nodes.children.isExpandable(item) };
    // It is no variable, but the row must be decorated again when it changes.
    nodes.isBusy(item);
    const state = Object.values(own).join();
    const byState = this.#shared.get(given) ?? this.#shared.set(given, new Map()).get(given)!;
    if (!byState.has(state)) byState.set(state, new Map([...Object.entries(own), ...given]));
    return byState.get(state)!;
  }

  #noticeVariables(notice: Node): object {
    const { host, repeater } = this.#context;
    const parent = parentOf(notice);
    const failure = parent && this.#nodes.children.ask(parent.item).failure;
    if (!failure) return { notice: '' };
    const message = messageOf(failure.error);
    const own = `${message.replace(/\.$/, '')}. Press to try again.`;
    return {
      error: failure.error,
      retry: () => this.#retry(parent),
      notice: repeater.owner.guard('strings.failed', () => host.strings?.failed?.(message)) ?? own,
    };
  }
}
