import { untracked } from '@preact/signals-core';
import { MISSING, type Scope } from '../expression/scope.js';
import { View } from '../template/view.js';
import type { RowTemplate } from './chooser.js';
import { itemVariable, itemVariableNames } from './item-scope.js';
import type { TemplateWatcher } from './template-watcher.js';

/**
 * The view of one item. An update has two steps. First the list's changes are replayed, which tells each row what became
 * of its item and touches no DOM. Then the row is bound, or kept, or released.
 */
export class Row extends View {
  item: unknown;
  key: unknown;
  /** Goes up when a new item, index or selection may have changed what the row shows. */
  revision = 0;
  template!: RowTemplate;
  /** Follows what was read to choose the template, if that depends on the item. */
  declare templateWatcher: TemplateWatcher | undefined;
  declare holder: unknown;
  /** Takes what a two-way binding writes to `selected`. Set where the user can select the row. */
  declare select: ((row: Row, selected: boolean) => void) | undefined;
  #index = -1;
  #nextIndex = -1;
  #wasMoved = false;
  #needsRebind = false;
  #needsRecheck = false;
  #selected: boolean | undefined;

  /** The row's one element, for a boxed plan. */
  get box(): HTMLElement {
    return this.first as HTMLElement;
  }

  get itemName(): string {
    return this.template.variable;
  }

  /** The index that the row shows. */
  get index(): number {
    return this.#index;
  }

  /** The index that its item has by now, or -1 if the item has left. It differs from `index` only during an update. */
  get nextIndex(): number {
    return this.#nextIndex;
  }

  /** Whether its item changed places with others, so that its nodes must be moved. */
  get wasMoved(): boolean {
    return this.#wasMoved;
  }

  /** Whether its item was replaced, perhaps by itself, so that it must be bound again. */
  get needsRebind(): boolean {
    return this.#needsRebind;
  }

  /** Whether its layout must be chosen again. */
  get needsRecheck(): boolean {
    return this.#needsRecheck;
  }

  /** Says where the item is now. */
  itemShifted(index: number): void {
    this.#nextIndex = index;
  }

  itemMoved(): void {
    this.#wasMoved = true;
  }

  itemReplaced(): void {
    this.#needsRebind = true;
  }

  itemLeft(): void {
    this.#nextIndex = -1;
  }

  /** Says that the nodes are where they belong among the other rows. */
  markInPlace(): void {
    this.#wasMoved = false;
  }

  /** Has the layout chosen again in the next update. */
  requestRecheck(): void {
    this.#needsRecheck = true;
  }

  /** Gives the row its variables. They show after the next `update`. */
  bind(item: unknown, index: number, key: unknown, template: RowTemplate): void {
    this.item = item;
    this.#index = this.#nextIndex = index;
    this.key = key;
    if (template.extras !== this.template.extras || template.variable !== this.template.variable) this.namesChanged();
    this.template = template;
    this.#needsRebind = this.#needsRecheck = false;
    this.revision++;
    this.changedAll();
  }

  /** The row goes on showing its item with the same variables, perhaps at another index. */
  keep(index: number, template: RowTemplate): void {
    this.template = template;
    this.#needsRecheck = false;
    if (index === this.#index) return;
    this.#index = index;
    if (this.changed('index')) this.revision++;
    if (template.indexName && this.changed(template.indexName)) this.revision++;
  }

  /** Undefined where nothing can be selected. */
  setSelected(selected: boolean | undefined): void {
    if (selected === this.#selected) return;
    // Until now, or from now on, the name means an enclosing template's variable.
    if ((selected === undefined || this.#selected === undefined) && hasSelected(this.parent)) {
      this.namesChanged();
      this.refresh();
    }
    this.#selected = selected;
    this.revision++;
    this.changed('selected');
  }

  override lookup(name: string): unknown {
    // Untracked, since `bind` is always followed by `update`. Inner templates take the tracked way, through `own`.
    return name === this.template.variable ? this.item : super.lookup(name);
  }

  sharedScope(name: string): Scope | undefined {
    return untracked(() => this.own(name)) === MISSING ? this.parent?.inherited : undefined;
  }

  override assign(name: string, value: unknown): void {
    if (name === 'selected' && this.select && this.own(name) === this.#selected) this.select(this, !!value);
    else super.assign(name, value);
  }

  override setVariable(name: string, value: unknown): void {
    super.setVariable(name, value);
    this.refresh();
  }

  override stop(): void {
    super.stop();
    this.templateWatcher?.stop();
  }

  override dispose(): void {
    super.dispose();
    this.templateWatcher?.stop();
  }

  protected override own(name: string): unknown {
    const assigned = name === this.template.variable ? MISSING : super.own(name);
    const value = assigned === MISSING ? itemVariable(name, this.template, this.item, this.#index) : assigned;
    if (value !== MISSING || name !== 'selected') return value;
    return this.#selected ?? (hasSelected(this.parent) ? MISSING : false);
  }

  protected override ownNames(): string[] {
    const selected = this.#selected === undefined ? [] : ['selected'];
    return [...itemVariableNames(this.template), ...selected, ...super.ownNames()];
  }
}

function hasSelected(scope: Scope | undefined): boolean {
  return !!scope && scope.lookup('selected') !== MISSING;
}
