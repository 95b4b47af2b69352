import type { PropertyValues } from '@lit/reactive-element';
import type { ItemsUpdate } from '../../../../src/collections/items-update.js';
import { loadStatus, skipUnloaded, type LoadStatus } from '../../../../src/collections/protocol.js';
import { check } from '../../../../src/observable/errors.js';
import { syncBindings } from '../../../../src/template/adapters.js';
import { createElement } from '../../../base/create-element.js';
import { groupLabelTest, isGroupLabel } from '../../group-labels.js';
import type { SpinnerContext } from '../../spinner-context.js';
import type { SpinnerFeature } from '../../spinner-feature.js';
import type { SpinnerStrings } from '../../spinner-strings.js';
import { Words } from '../words.js';
import { MatchHighlight } from './match-highlight.js';
import { Requests } from './requests.js';
import { Results } from './results.js';
import { SearchField } from './search-field.js';
import { searchStyles } from './search.styles.js';

/** Makes the spinner an editable combobox, whose options follow what the user types. */
export class Search implements SpinnerFeature {
  static readonly styles = searchStyles;

  readonly #context: SpinnerContext;
  readonly #words: Words;
  readonly #field: SearchField;
  readonly #results: Results;
  readonly #requests: Requests;
  readonly #highlight = new MatchHighlight();
  readonly #message = createElement('div', { class: 'message', part: 'message' });
  /** Whether the outcome of the search has yet to be announced. */
  #mustAnnounce = false;
  /** The label of the option that was highlighted at the last update. Empty for none. */
  #activeLabel = '';

  constructor(context: SpinnerContext) {
    this.#context = context;
    this.#words = context.features.use(Words);
    this.#field = new SearchField(context, (text) => this.#onType(text));
    this.#results = new Results(context);
    this.#requests = new Requests(context.host);
    this.#field.input.addEventListener('focus', () => this.#warmUp());
    // The items may be changed in place before the next search.
    this.#field.input.addEventListener('blur', () => this.#results.labels.forget());
  }

  get input(): HTMLElement | undefined {
    return this.#context.host.searchable ? this.#field.input : undefined;
  }

  get addsContent(): boolean {
    return !!this.#messageName;
  }

  willUpdate(changed: PropertyValues): void {
    const { host } = this.#context;
    const isClosing = !host.open && changed.get('open');
    if (!isClosing) return;
    this.#field.endEditing();
    this.#words.announce('');
    if (!host.query) return;
    host.query = '';
    this.#requests.send('');
  }

  updateControl(): void {
    this.#field.updateControl();
    if (!this.#message.parentNode) this.#context.part('slot[name=empty]').before(this.#message);
  }

  update(changed: PropertyValues): void {
    const { host, repeater, dropDown } = this.#context;
    const { filter } = host;
    const isFilter = !filter || filter === 'none' || typeof filter === 'function';
    if (changed.has('filter')) repeater.owner.guard('filter', () => check(isFilter, 'a function or "none"', filter));
    this.#results.update(changed);
    if (!changed.has('query')) return;
    const old = String(changed.get('query') ?? '').trim();
    if (old !== this.#query) dropDown.awaitOptions(!!this.#query);
    this.#mustAnnounce ||= !this.#isRemote;
    syncBindings(host);
  }

  prepare(): ItemsUpdate {
    if (!this.#isRemote) return this.#results.narrow(this.#query);
    // After a failure, the items are those of an earlier query, so none is offered.
    const failed = this.#context.features.first((feature) => feature.loadStatus?.())?.state === 'error';
    return this.#results.narrow(failed ? null : '');
  }

  indexAt(position: number): number | undefined {
    return this.#results.indexAt(position);
  }

  positionOf(index: number): number | undefined {
    return this.#results.positionOf(index);
  }

  loadStatus(): LoadStatus | undefined {
    return this.#requests.status.value;
  }

  statusChanged(): void {
    const name = this.#messageName;
    this.#message.hidden = !name;
    this.#message.textContent = name ? this.#words.get(name) : '';
    if (!this.#isRemote) return;
    const state = this.#state;
    this.#mustAnnounce ||= state === 'loading' || state === 'error';
    this.#context.repeater.schedule();
  }

  showChoice(changed: boolean): void {
    const { host, repeater, dropDown, labelAt } = this.#context;
    this.#field.show();
    if (changed) this.#warmUp();
    const options = this.#query ? repeater.rows.filter((row) => !isGroupLabel(row)) : [];
    this.#highlight.show(
      host,
      options.map(({ box, index }) => [box, labelAt(index)]),
      this.#query,
    );
    const oldLabel = this.#activeLabel;
    this.#activeLabel = host.open && dropDown.active >= 0 ? labelAt(dropDown.active) : '';
    if ((this.#mustAnnounce || changed) && host.open && this.#query) this.#announce(oldLabel);
    this.#mustAnnounce = false;
  }

  onKey({ key }: KeyboardEvent): boolean {
    const { host, dropDown } = this.#context;
    if (key !== 'Enter' || !host.open || !host.searchable || dropDown.active >= 0) return false;
    const status = this.#status;
    if (status?.state === 'error') status.retry();
    // With nothing to choose yet, Enter must not throw the query away.
    return !!this.#query || status?.state === 'error';
  }

  stop(): void {
    this.#results.stop();
    this.#highlight.clear();
  }

  get #isRemote(): boolean {
    const { searchable, filter } = this.#context.host;
    return searchable && filter === 'none';
  }

  get #query(): string {
    const { searchable, query } = this.#context.host;
    return searchable ? String(query ?? '').trim() : '';
  }

  get #status(): LoadStatus | undefined {
    const { features, repeater } = this.#context;
    const { list } = repeater.source;
    return features.first((feature) => feature.loadStatus?.()) ?? (list && loadStatus(list));
  }

  /** The name of the status template that is due. */
  get #state(): 'loading' | 'error' | 'empty' | undefined {
    const state = this.#status?.state ?? 'idle';
    return state !== 'idle' ? state : this.#context.dropDown.count === 0 ? 'empty' : undefined;
  }

  /** The string that is shown for want of the status template that is due. */
  get #messageName(): keyof SpinnerStrings | undefined {
    const { host, status } = this.#context;
    const state = this.#state;
    if (!host.searchable || !state || status.shown.has(state)) return undefined;
    return state === 'empty' && this.#isRemote && !this.#query ? 'prompt' : state;
  }

  #warmUp(): void {
    if (this.#field.hasFocus && !this.#isRemote) this.#results.labels.warmUp();
  }

  #onType(text: string): void {
    const { host, rearrange } = this.#context;
    host.query = text;
    host.open = true;
    this.#requests.send(text);
    rearrange();
  }

  /**
   * A screen reader speaks the highlight when it appears or moves. New results reuse the rows, so the highlight may stay
   * where it is and yet be on another item, which is then named here.
   */
  #announce(oldLabel: string): void {
    const outcome = this.#words.get(this.#state ?? 'results', this.#results.count ?? this.#countOptions());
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
