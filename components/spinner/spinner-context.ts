import type { ItemsUpdate } from '../../src/collections/items-update.js';
import type { LoadStatus } from '../../src/collections/protocol.js';
import type { ItemGetter } from '../../src/items/item-getter.js';
import { labelOf } from '../../src/items/item-label.js';
import type { Repeater } from '../../src/items/repeater.js';
import { Choice, type Entry } from '../../src/selection/choice.js';
import { syncBindings } from '../../src/template/adapters.js';
import { Watcher } from '../../src/template/watcher.js';
import type { CollectionContext } from '../base/collection-element.js';
import type { StatusViews } from '../base/status-views.js';
import type { IndexRange } from '../scrolling/row-layout.js';
import { asText, choiceRules } from './choice-rules.js';
import { ChoiceNote } from './choice-note.js';
import { Combobox } from './combobox.js';
import { DropDown } from './drop-down.js';
import { Face } from './face.js';
import type { FormValue } from './form-element.js';
import { formValueOf } from './form-value.js';
import type { NamedSpinnerFeatures, SpinnerFeature } from './spinner-feature.js';
import type { BindSpinner } from './spinner.js';

type Shared = CollectionContext<BindSpinner, SpinnerFeature, NamedSpinnerFeatures>;

/** The labels of this many chosen items are watched, which is more than a control has room to show. */
const WATCHED_LABELS = 100;

/** The element's protected members. */
interface Internals {
  readonly status: StatusViews;
  demand(range: IndexRange): void;
  rearrange(): void;
  updateNow(): void;
  setFormValue(value: FormValue): void;
}

/**
 * The parts of one spinner, as they and its features see each other. The choice is among the items, which have an
 * *index*. The repeater shows the options, which have a *position*. The two differ only while a search narrows the options.
 */
export class SpinnerContext implements Shared {
  declare readonly host: BindSpinner;
  declare readonly repeater: Repeater;
  declare readonly features: Shared['features'];
  declare readonly isEnabled: Shared['isEnabled'];
  declare readonly part: Shared['part'];
  readonly status: StatusViews;
  readonly choice: Choice;
  readonly combobox: Combobox;
  readonly dropDown: DropDown;
  readonly #face = new Face(this, 'face');
  readonly #internals: Internals;
  /** Follows the observables that the chosen items' labels read, for the text field, the chips' buttons and the form. */
  readonly #labelWatcher: Watcher;
  #labelsChanged = false;
  readonly note = new ChoiceNote(this);
  /** What became of the items in this update, if a feature keeps them apart from the options. */
  #itemsUpdate: ItemsUpdate | undefined;
  /** The value of `chosen`, after what it was derived from. */
  #chosen: [entries?: readonly Entry[], keepsAbsent?: boolean, chosen?: readonly Entry[]] = [];
  /** The choice that the form was last given. */
  #posted: readonly Entry[] | undefined;
  #loadState: LoadStatus['state'] | undefined;

  constructor(shared: Shared, internals: Internals) {
    Object.assign(this, shared);
    this.#internals = internals;
    this.status = internals.status;
    this.choice = new Choice(this.repeater.source, () => choiceRules(this), asText);
    this.combobox = new Combobox(this);
    this.dropDown = new DropDown(this, internals.demand);
    this.#labelWatcher = new Watcher(this.repeater.owner, 'the label', () => {
      this.#labelsChanged = true;
      this.repeater.schedule();
    });
    this.repeater.stage.prepare = () => (this.#itemsUpdate = this.search?.prepare());
  }

  /** The chosen items that are seen and posted. It is another array whenever anything about them changes. */
  get chosen(): readonly Entry[] {
    const { entries } = this.choice;
    const { keepsAbsent } = this;
    if (entries !== this.#chosen[0] || keepsAbsent !== this.#chosen[1]) {
      const isShown = ({ item, index, isUnloaded }: Entry): boolean =>
        item !== undefined && (index >= 0 || isUnloaded || keepsAbsent);
      this.#chosen = [entries, keepsAbsent, entries.filter(isShown)];
    }
    return this.#chosen[2]!;
  }

  /** Undefined unless the spinner is searchable, or has been. */
  get search(): NamedSpinnerFeatures['spinner-search'] | undefined {
    return this.features.named['spinner-search'];
  }

  /** Undefined unless the items come from a `<select>` or from `<option>` children. */
  get children(): NamedSpinnerFeatures['spinner-select'] | undefined {
    const feature = this.features.named['spinner-select'];
    return feature?.isActive ? feature : undefined;
  }

  /** Whether the choice is held apart from the items: a search's results come and go, and an `<option>` may be hidden. */
  get keepsAbsent(): boolean {
    return this.host.searchable || !!this.children;
  }

  /** What the options are searched for. Empty unless the spinner is searchable. */
  get query(): string {
    const { searchable, query } = this.host;
    return searchable ? String(query ?? '').trim() : '';
  }

  /** Whether the items belong to an earlier query or `src`. */
  get hasStaleItems(): boolean {
    return !!this.features.first(({ hasStaleItems }) => hasStaleItems);
  }

  readonly indexAt = (position: number): number => this.search?.indexAt(position) ?? position;

  readonly label = (item: unknown, index: number): string => {
    if (item === undefined) return '';
    return this.repeater.owner.guard('the label', () => labelOf(item, index, this.host.itemLabel as ItemGetter)) ?? '';
  };

  readonly labelAt = (position: number): string =>
    this.label(this.repeater.source.at(position), this.indexAt(position));

  readonly isDisabled = (): boolean => this.host.matches(':disabled') || !!this.children?.select?.matches(':disabled');

  /** Opens or closes at once. */
  readonly setOpen = (open: boolean): void => {
    if (open !== !!this.host.open) this.host.open = open;
    this.#internals.updateNow();
  };

  /** Closes for a user who moves on, and does not take back what was typed. */
  readonly leave = (): void => {
    this.features.named['spinner-create']?.onLeave();
    if (this.host.open) this.features.named['spinner-clear']?.onLeave();
    this.setOpen(false);
  };

  /** Shows a change of state at once. */
  readonly rearrange = (): void => {
    if (this.host.isUpdatePending) this.#internals.updateNow();
    else this.#internals.rearrange();
  };

  /** Shows a change that the user made to the choice, and fires the events. */
  readonly commit = (): void => {
    this.note.begin();
    this.rearrange();
    const { children } = this;
    if (children && !children.consumeChanged()) return;
    const control = children?.select ?? this.host;
    control.dispatchEvent(new Event('input', { bubbles: true, composed: true }));
    control.dispatchEvent(new Event('change', { bubbles: true }));
  };

  arrange(optionsUpdate: ItemsUpdate): void {
    const { host, choice } = this;
    const update = this.#itemsUpdate ?? optionsUpdate;
    const changed = update.changes.length > 0 || update.reloaded || this.#labelsChanged;
    this.#labelsChanged = false;
    choice.follow(update, this.hasStaleItems);
    this.children?.syncChoice();
    this.#face.show(host.multiple ? undefined : this.chosen[0], changed);
    // An object is posted as its label, which may have changed in place. For one item, that is cheap to read each time.
    const mustPost = changed || this.chosen !== this.#posted || this.chosen.length < 2;
    if (mustPost) this.#post();
    this.dropDown.arrange(optionsUpdate);
    if (!this.repeater.active) return;
    for (const feature of this.features.all) feature.showChoice?.(changed);
    if (choice.consumeChanged()) syncBindings(host);
  }

  statusChanged(): void {
    const state = this.status.load?.state;
    this.dropDown.updateRoles();
    // It decides whether the options are shown, and can be chosen.
    if (state !== this.#loadState) this.repeater.schedule();
    this.#loadState = state;
  }

  stop(forGood: boolean): void {
    this.#face.stop(forGood);
    this.#labelWatcher.stop();
    this.#posted = undefined;
    this.dropDown.close();
    this.combobox.stop();
    if (forGood) this.features.named['spinner-multiple']?.dispose();
  }

  #post(): void {
    const chosen = (this.#posted = this.chosen);
    const value = this.children?.formValue() ?? formValueOf(this);
    this.#internals.setFormValue(value);
    this.note.write(this.children ? null : value.state);
    this.#labelWatcher.track(() => {
      for (const { item, index } of chosen.slice(0, WATCHED_LABELS)) this.label(item, index);
    });
  }
}
