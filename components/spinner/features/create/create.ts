import type { PropertyValues } from '@lit/reactive-element';
import type { Entry } from '../../../../src/selection/choice.js';
import type { Wanted } from '../../../../src/selection/selection.js';
import { foldPhrase } from '../../../../src/text/fold.js';
import { createElement } from '../../../base/create-element.js';
import { findEnabled } from '../../../interaction/navigation.js';
import type { SpinnerContext } from '../../spinner-context.js';
import type { SpinnerFeature } from '../../spinner-feature.js';
import { Words } from '../words.js';
import { Additions } from './additions.js';
import { CreateOption } from './create-option.js';
import { createStyles } from './create.styles.js';
import { NewItems } from './new-items.js';
import { TypedList } from './typed-list.js';

/**
 * Lets the user choose values that are not among the items. The choice holds them, as it holds a search's results that
 * have gone. While "Add …" is offered, it has the highlight whenever no row has.
 */
export class Create implements SpinnerFeature {
  /** Before the search and the status message, which both use an Enter that finds no row highlighted. */
  static readonly order = 27;
  static readonly styles = createStyles;

  readonly #context: SpinnerContext;
  readonly #words: Words;
  readonly #items: NewItems;
  readonly #additions: Additions;
  readonly #option: CreateOption;
  readonly #pending = createElement('span', { class: 'pending', part: 'pending', hidden: '' });
  /** It is made when the control exists. */
  #typed!: TypedList;
  /** The refused values, and the field's text with them in it. The spinner is invalid for as long as that is its text. */
  #refusal: { values: string; query: string } | undefined;
  /** Whether a typed separator ended the last value, so that the user may be about to type the next. */
  #isMidList = false;
  /** The query that the user entered before a remote search had answered it. */
  #deferred: string | undefined;
  /** The single choice's key as of the last update. */
  #chosenKey: unknown;
  /** Whether keys that were set before the spinner became creatable still lack their items. */
  #lacksStandIns = true;
  #listening: AbortController | undefined;

  constructor(context: SpinnerContext) {
    this.#context = context;
    this.#words = context.features.use(Words);
    this.#items = new NewItems(context);
    this.#additions = new Additions(this.#items, context.repeater.owner, () => this.#settle());
    this.#option = new CreateOption(context, () => this.#enterWhenAnswered());
  }

  /** Whether "Add …" is among the options. */
  get isOffered(): boolean {
    const { host, query } = this.#context;
    return this.#isActive && host.open && !!foldPhrase(query) && !this.#items.exists(query);
  }

  /** The words of "Add …" while it has the highlight. */
  get highlightedLabel(): string | undefined {
    const { dropDown, query } = this.#context;
    return dropDown.active < 0 && this.isOffered ? this.#words.get('create', query) : undefined;
  }

  recall(key: unknown): Entry | undefined {
    return this.#isActive ? this.#items.standIn(key) : undefined;
  }

  updateControl(): void {
    if (this.#pending.parentNode) return;
    this.#context.part('.arrow').before(this.#pending);
    this.#typed = new TypedList(this.#context, {
      onList: (text, rest) => this.#enter(text, rest),
      onCompositionEnd: () => this.#settle(),
    });
  }

  update(changed: PropertyValues): void {
    const { host } = this.#context;
    if (changed.has('creatable') || changed.has('searchable')) {
      this.#lacksStandIns = true;
      if (!this.#isActive) this.#additions.cancel();
      if (host.creatable && !host.searchable) console.warn(`<${host.localName} creatable> needs searchable too.`);
    }
    if (this.#listening || !host.isConnected) return;
    const { signal } = (this.#listening = new AbortController());
    host.getRootNode().addEventListener('submit', (event) => this.#onSubmit(event), { capture: true, signal });
  }

  statusChanged(): void {
    this.#option.updateRole();
  }

  showChoice(changed: boolean): void {
    const { host, chosen, dropDown, query } = this.#context;
    if (changed) this.#items.forgetLabels();
    if (this.#lacksStandIns && this.#isActive) this.#giveStandIns();
    // A late answer must not replace a single choice that was made after it was asked for.
    if (!host.multiple && !Object.is(chosen[0]?.key, this.#chosenKey)) this.#additions.cancel();
    this.#chosenKey = chosen[0]?.key;
    if (this.isOffered) this.#option.show(query, this.#words.get('create', query), dropDown.active < 0);
    else this.#option.hide();
    this.#showProblems();
    if (this.#deferred !== query) this.#deferred = undefined;
    // Events are not fired from within an update.
    else if (!this.#awaitsResults) queueMicrotask(() => this.#deferred && this.#enter(this.#deferred));
  }

  onKey({ key, target, altKey, ctrlKey, metaKey }: KeyboardEvent): boolean {
    const { host, search, dropDown, query, rearrange } = this.#context;
    if (!this.#isActive || !query || target !== search!.input || altKey || ctrlKey || metaKey) return false;
    const isAtFirstRow = dropDown.active === findEnabled(dropDown, 0, 1);
    if (key === 'Enter' && !this.#isAtOtherOption) {
      this.#enterWhenAnswered();
    } else if (key === 'Escape' && !host.open) {
      this.#setText('');
    } else if ((key === 'ArrowUp' || key === 'PageUp') && isAtFirstRow && this.isOffered) {
      dropDown.awaitOptions(true);
      rearrange();
      this.#context.part('.popup').scrollTop = 0;
    } else {
      return false;
    }
    return true;
  }

  /** The text has served to find an option, and must not become a value when the user leaves. */
  onPick(): void {
    const { host, search } = this.#context;
    if (!this.#isActive) return;
    if (host.multiple) search!.setQuery('');
    else this.#additions.cancel();
  }

  /** The user is moving on, in another way than by Escape. That takes what Enter would. */
  onLeave(): void {
    const { host, search, query, isDisabled } = this.#context;
    if (!this.#isActive || !query || !host.isConnected || isDisabled()) return;
    // A window without the focus may still get a Tab or a submit, and those do take the text.
    const staysActive = this.#typed.isBlurred && host.shadowRoot!.activeElement === search!.input;
    const isInOtherWindow = staysActive && !host.ownerDocument.hasFocus();
    if (this.#typed.isComposing || isInOtherWindow) search!.closeWithQuery();
    else if (host.open || !this.#isRefused) this.#enterHighlighted();
  }

  onReset(): boolean {
    this.#additions.cancel();
    if (this.#isActive) this.#context.search!.setQuery('');
    return false;
  }

  stop(): void {
    this.#listening?.abort();
    this.#listening = undefined;
    this.#option.hide();
  }

  get #isActive(): boolean {
    const { host, search } = this.#context;
    return host.creatable && !!search?.input;
  }

  get #isRefused(): boolean {
    return this.#isActive && !!this.#refusal && this.#refusal.query === this.#context.host.query;
  }

  get #awaitsResults(): boolean {
    const { host, hasStaleItems, status } = this.#context;
    return host.open && hasStaleItems && status.load?.state !== 'error';
  }

  /** Whether the highlight is on a row, other than a chosen one that the user has typed again and means to keep. */
  get #isAtOtherOption(): boolean {
    const { host, choice, dropDown, query, indexAt, labelAt } = this.#context;
    const { active } = dropDown;
    if (!host.open || active < 0) return false;
    return !choice.has(indexAt(active)) || foldPhrase(labelAt(active)) !== foldPhrase(query);
  }

  /** The results may have the text as a label, so they are waited for. */
  #enterWhenAnswered(): void {
    const { query } = this.#context;
    if (this.#awaitsResults) this.#deferred = query;
    else this.#enter(query);
  }

  #enterHighlighted(): void {
    const { host, repeater, choice, dropDown, query, indexAt, setOpen } = this.#context;
    const item = this.#isAtOtherOption ? repeater.source.at(dropDown.active) : undefined;
    if (item === undefined) return this.#enter(query);
    const key = choice.selection.source.keyOf(item, indexAt(dropDown.active));
    if (!host.multiple) this.#additions.cancel();
    setOpen(false);
    this.#choose([{ key, item }]);
  }

  /** Takes the values in a text out of the field, and leaves `rest` there. */
  #enter(text: string, rest?: string): void {
    const { host, rearrange, setOpen } = this.#context;
    this.#deferred = undefined;
    this.#isMidList = rest !== undefined;
    rearrange();
    if (!host.multiple) this.#additions.cancel();
    for (const value of this.#typed.split(text)) this.#additions.add(value);
    setOpen(false);
    this.#setText(rest ?? '');
    if (rest) setOpen(true);
    const waiting = this.#settle();
    if (waiting) this.#words.announce(this.#words.get('creating', waiting));
  }

  /** Chooses the values that were accepted, and puts the refused ones back. Returns those that still wait. */
  #settle(): string {
    // Writing to the field would end the composition.
    if (this.#typed.isComposing) return '';
    const { accepted, refused } = this.#additions.takeAnswered();
    // The page may read the form when it hears of the change, so the validity comes first.
    if (refused.length > 0) this.#putBack(refused);
    this.#showProblems();
    this.#choose(accepted);
    if (refused.length > 0 && this.#isRefused) this.#words.announce(this.#words.get('refused', this.#refusal!.values));
    return this.#additions.texts.join(', ');
  }

  #choose(wanted: readonly Wanted[]): void {
    const { host, choice, commit } = this.#context;
    const added = wanted.filter(({ key }) => !choice.selection.has(key));
    if (added.length === 0) return;
    const kept = host.multiple ? choice.entries : [];
    choice.replace([...kept, ...added]);
    this.#words.announce(this.#words.get('added', this.#words.list(choice.entries.slice(kept.length))));
    commit();
  }

  #putBack(refused: readonly string[]): void {
    const { host } = this.#context;
    const { joiner } = this.#typed;
    const typed = host.query ?? '';
    // A single value that the user has begun to replace is not wanted any more.
    if (typed && !host.multiple) return;
    // Answers come one by one, and the values that they refuse keep their order.
    const earlier = this.#isRefused ? this.#refusal!.values : '';
    const rest = earlier ? typed.slice(earlier.length + joiner.length) : typed;
    const values = (earlier ? [earlier, ...refused] : refused).join(joiner);
    const query = rest || this.#isMidList ? values + joiner + rest : values;
    this.#refusal = { values, query };
    this.#setText(query);
  }

  #setText(text: string): void {
    const { search, rearrange } = this.#context;
    search!.setQuery(text);
    rearrange();
  }

  /** Shows the text that is not part of the value, and keeps the form from being sent without it. */
  #showProblems(): void {
    const { host, search } = this.#context;
    const waiting = this.#additions.texts.join(', ');
    if (!this.#isRefused) this.#refusal = undefined;
    this.#pending.hidden = !waiting;
    this.#pending.textContent = waiting && this.#words.get('creating', waiting);
    search?.input?.classList.toggle('refused', !!this.#refusal);
    host.setInputError(this.#refusal ? this.#words.get('refused', this.#refusal.values) : this.#pending.textContent);
  }

  /** A script may submit while the text is still being typed, and a form with `novalidate` asks for no validity. */
  #onSubmit(event: Event): void {
    const { host, children, isDisabled } = this.#context;
    const { form } = children?.select ?? host;
    if (event.target !== form || !this.#isActive || isDisabled()) return;
    this.onLeave();
    const { submitter } = event as SubmitEvent;
    const validates = !form!.hasAttribute('novalidate') && !submitter?.hasAttribute('formnovalidate');
    const isIncomplete = this.#additions.texts.length > 0 || (validates && this.#isRefused);
    if (!isIncomplete) return;
    event.preventDefault();
    event.stopImmediatePropagation();
    host.reportValidity();
  }

  #giveStandIns(): void {
    const { choice, repeater } = this.#context;
    this.#lacksStandIns = false;
    if (!choice.entries.some(({ key, item }) => item === undefined && this.recall(key))) return;
    choice.replace(choice.entries);
    repeater.schedule();
  }
}
