import { untracked } from '@preact/signals-core';
import { MISSING, type Scope } from '../expression/scope.js';
import { View } from '../template/view.js';
import type { ChoiceWatcher } from './choice-watcher.js';
import type { Choice } from './chooser.js';

/** The view of one item. */
export class Row extends View {
  item: unknown;
  key: unknown;
  /** The index that the row shows. */
  index = -1;
  /** The index that its item has by now, or -1 if the item has left the list. */
  position = -1;
  /** Whether its item was moved since the row was last placed. */
  moved = false;
  /** Whether the row must be bound again, even if its item is the same. */
  stale = false;
  /** Whether its layout must be chosen again. */
  doubted = false;
  /** Goes up when a new item, index or selection may have changed what the row shows. */
  revision = 0;
  choice!: Choice;
  /** Follows what choosing the layout read, if the choice depends on the item. */
  declare choiceWatcher: ChoiceWatcher | undefined;
  declare holder: unknown;
  #selected: boolean | undefined;

  /** The row's one element, for a boxed plan. */
  get box(): HTMLElement {
    return this.first as HTMLElement;
  }

  get itemName(): string {
    return this.choice.variable;
  }

  /** Gives the row its variables. They show after the next `update`. */
  bind(item: unknown, index: number, key: unknown, choice: Choice): void {
    this.item = item;
    this.index = this.position = index;
    this.key = key;
    if (choice.extras !== this.choice.extras || choice.variable !== this.choice.variable) this.namesChanged();
    this.choice = choice;
    this.stale = this.doubted = false;
    this.revision++;
    this.changedAll();
  }

  setIndex(index: number): void {
    this.index = index;
    if (this.changed('index')) this.revision++;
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
    return name === this.choice.variable ? this.item : super.lookup(name);
  }

  sharedScope(name: string): Scope | undefined {
    return untracked(() => this.own(name)) === MISSING ? this.parent?.inherited : undefined;
  }

  override setVariable(name: string, value: unknown): void {
    super.setVariable(name, value);
    this.refresh();
  }

  override stop(): void {
    super.stop();
    this.choiceWatcher?.stop();
  }

  override dispose(): void {
    super.dispose();
    this.choiceWatcher?.stop();
  }

  protected override own(name: string): unknown {
    const { variable, extras } = this.choice;
    if (name === variable) return this.item;
    const value = super.own(name);
    if (value !== MISSING) return value;
    if (extras.has(name)) return extras.get(name);
    if (name === 'index') return this.index;
    if (name !== 'selected') return MISSING;
    return this.#selected ?? (hasSelected(this.parent) ? MISSING : false);
  }

  protected override ownNames(): string[] {
    const { variable, extras } = this.choice;
    const selected = this.#selected === undefined ? '' : 'selected';
    return [variable, 'index', selected, ...extras.keys(), ...super.ownNames()].filter(Boolean);
  }
}

function hasSelected(scope: Scope | undefined): boolean {
  return !!scope && scope.lookup('selected') !== MISSING;
}
