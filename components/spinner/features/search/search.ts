import type { PropertyValues } from '@lit/reactive-element';
import type { ItemsUpdate } from '../../../../src/collections/items-update.js';
import { skipUnloaded, type LoadStatus } from '../../../../src/collections/protocol.js';
import { check } from '../../../../src/observable/errors.js';
import type { Entry } from '../../../../src/selection/choice.js';
import { syncBindings } from '../../../../src/template/adapters.js';
import { groupLabelTest, isGroupLabel } from '../../group-labels.js';
import type { SpinnerContext } from '../../spinner-context.js';
import type { SpinnerFeature } from '../../spinner-feature.js';
import type { Create } from '../create/create.js';
import { StatusMessage } from '../status-message.js';
import { Words } from '../words.js';
import { MatchHighlight } from './match-highlight.js';
import { RecentChoices } from './recent-choices.js';
import { Requests } from './requests.js';
import { Results } from './results.js';
import { SearchField } from './search-field.js';
import { searchStyles } from './search.styles.js';

/** Makes the spinner an editable combobox, whose options follow what the user types. */
export class Search implements SpinnerFeature {
  static readonly order = 40;
  static readonly styles = searchStyles;

  readonly #context: SpinnerContext;
  readonly #words: Words;
  readonly #field: SearchField;
  readonly #results: Results;
  readonly #requests: Requests;
  readonly #recent = new RecentChoices();
  readonly #highlight = new MatchHighlight();
  readonly #message: StatusMessage;
  /** Whether the outcome of the search has yet to be announced. */
  #mustAnnounce = false;
  /** Whether items were loading, or had failed to, when the status last changed. */
  #wasBusy = false;
  /** The label of the option that was highlighted at the last update. Empty for none. */
  #activeLabel = '';
  /** Set while the popup closes and the query is to stay. */
  #keepsQuery = false;

  constructor(context: SpinnerContext) {
    this.#context = context;
    this.#words = context.features.use(Words);
    this.#message = context.features.use(StatusMessage);
    this.#field = new SearchField(context, (text) => this.#onType(text));
    this.#results = new Results(context);
    this.#requests = new Requests(context);
    this.#field.input.addEventListener('focus', () => this.#warmUp());
    // The items may be changed in place before the next search.
    context.host.addEventListener('focusout', () => this.#results.labels.forget());
  }

  /** The text field, which is the combobox while the spinner is searchable. */
  get input(): HTMLElement | undefined {
    return this.#context.host.searchable ? this.#field.input : undefined;
  }

  get hasStaleItems(): boolean {
    return this.#isRemote && this.#requests.hasStaleItems;
  }

  get isEmptied(): boolean {
    return this.#field.isEmptied;
  }

  willUpdate(changed: PropertyValues): void {
    const { host } = this.#context;
    const isClosing = !host.open && changed.get('open');
    if (!isClosing) return;
    this.#field.endEditing();
    this.#words.announce('');
    if (!this.#keepsQuery) this.setQuery('');
  }

  /** Replaces the query on the user's behalf, so the page hears of it. */
  setQuery(text: string): void {
    const { host } = this.#context;
    if (text === (host.query ?? '')) return;
    host.query = text;
    this.#requests.send(text);
  }

  /** Closes the popup, and leaves the text for the user to go on with. */
  closeWithQuery(): void {
    this.#keepsQuery = true;
    this.#context.setOpen(false);
    this.#keepsQuery = false;
  }

  updateControl(): void {
    this.#field.updateControl();
  }

  update(changed: PropertyValues): void {
    const { host, repeater, dropDown, query } = this.#context;
    const { filter } = host;
    const isFilter = !filter || filter === 'none' || typeof filter === 'function';
    if (changed.has('filter')) repeater.owner.guard('filter', () => check(isFilter, 'a function or "none"', filter));
    this.#results.update(changed);
    this.#requests.update(changed);
    if (!changed.has('query')) return;
    const old = String(changed.get('query') ?? '').trim();
    if (old !== query) dropDown.awaitOptions(!!query);
    this.#mustAnnounce ||= !this.#isRemote;
    syncBindings(host);
  }

  /** Gives the repeater its options, before that reads its source. Returns what became of the items. */
  prepare(): ItemsUpdate {
    const update = this.#results.narrow(this.#isRemote ? '' : this.#context.query);
    this.#requests.follow(update, this.#results.list);
    return update;
  }

  indexAt(position: number): number | undefined {
    return this.#results.indexAt(position);
  }

  /** Gives -1 for an item that is not among the options. */
  positionOf(index: number): number | undefined {
    return this.#results.positionOf(index);
  }

  /** The index of the item that a reader would say has this label, or -1. */
  indexOfLabel(text: string): number {
    return this.#results.labels.indexOfLabel(text);
  }

  /** The position of the option that answers the query best, or -1 to highlight none. */
  bestMatch(): number | undefined {
    if (this.#create?.isOffered) return -1;
    return this.#isRemote && this.#requests.isUnanswered ? -1 : this.#results.bestMatch();
  }

  recall(key: unknown): Entry | undefined {
    return this.#context.host.searchable ? (this.#recent.recall(key) ?? this.#create?.recall(key)) : undefined;
  }

  loadStatus(): LoadStatus | undefined {
    return this.#requests.status.value ?? this.#results.loadStatus();
  }

  statusChanged(): void {
    const { state } = this.#message;
    const isBusy = state === 'loading' || state === 'error';
    // A paged list may end its load without a change to the items.
    this.#mustAnnounce ||= isBusy || this.#wasBusy;
    this.#wasBusy = isBusy;
    if (this.#mustAnnounce) this.#context.repeater.schedule();
  }

  showChoice(changed: boolean): void {
    const { host, repeater, dropDown, labelAt, query } = this.#context;
    this.#field.show();
    if (host.searchable) this.#recent.note(this.#context.chosen);
    if (changed) this.#warmUp();
    const options = query ? repeater.rows.filter((row) => !isGroupLabel(row)) : [];
    this.#highlight.show(
      host,
      options.map(({ box, index }) => [box, labelAt(index)]),
      query,
    );
    const oldLabel = this.#activeLabel;
    this.#activeLabel =
      host.open && dropDown.active >= 0 ? labelAt(dropDown.active) : (this.#create?.highlightedLabel ?? '');
    if ((this.#mustAnnounce || changed) && host.open && query) this.#announce(oldLabel);
    this.#mustAnnounce = false;
  }

  /** With nothing to choose yet, Enter must not throw the query away. */
  onKey({ key }: KeyboardEvent): boolean {
    const { host, dropDown, query } = this.#context;
    return key === 'Enter' && host.open && !!query && dropDown.active < 0;
  }

  onPick(): void {
    if (this.#context.host.multiple) this.#field.select();
  }

  stop(): void {
    this.#results.stop();
    this.#highlight.clear();
  }

  get #create(): Create | undefined {
    return this.#context.features.named['spinner-create'];
  }

  get #isRemote(): boolean {
    const { searchable, filter } = this.#context.host;
    return searchable && filter === 'none';
  }

  #warmUp(): void {
    if (this.#field.hasFocus && !this.#isRemote) this.#results.labels.warmUp();
  }

  #onType(text: string): void {
    const { host, dropDown, rearrange } = this.#context;
    host.query = text;
    host.open = true;
    this.#requests.send(text);
    rearrange();
    if (!host.clearable || !this.isEmptied) return;
    // Opening has highlighted the choice, which Enter would then keep.
    dropDown.awaitOptions(false);
    rearrange();
  }

  /**
   * A screen reader speaks the highlight when it appears or moves. New results reuse the rows, so the highlight may stay
   * where it is and yet be on another item, which is then named here.
   */
  #announce(oldLabel: string): void {
    const outcome = this.#words.get(this.#message.state ?? 'results', this.#results.count ?? this.#countOptions());
    const label = this.#activeLabel;
    const isReplaced = oldLabel && label && label !== oldLabel;
    this.#words.announce(isReplaced ? `${label}, ${outcome}` : outcome);
  }

  /** Leaves out the labels of groups. */
  #countOptions(): number {
    const { repeater } = this.#context;
    const { source } = repeater;
    const isLabel = groupLabelTest(repeater);
    let count = source.length;
    if (!isLabel) return count;
    for (let index = 0; (index = skipUnloaded(source.list, index)) < source.length; index++) {
      if (isLabel(source.at(index), index)) count--;
    }
    return count;
  }
}
