import type { ItemsUpdate } from '../../../../src/collections/items-update.js';
import { hasMore, loadStatus } from '../../../../src/collections/protocol.js';
import { describe } from '../../../../src/observable/errors.js';
import { flush } from '../../../../src/template/scheduler.js';
import { pageOf } from '../../../scrolling/viewport/find-scroller.js';
import type { ListContext, ListFeature } from '../../list-feature.js';
import { findRow, readState, stateAt, type ScrollState } from './format.js';
import { PAGED_REACH, PageSearch } from './page-search.js';
import { Session, type Note } from './session.js';

/** A state that is being restored. */
interface Restoring {
  state: ScrollState;
  /**
   * - `returning`: the browser is about to scroll to `browserScroll`, perhaps smoothly. It is due when that has arrived.
   * - `due`: it is applied as soon as there are rows.
   * - `loading`: a paged list is on its way to the row, or is searched for it.
   * - `given-way`: the list is too short and loads nothing. The view is left alone, unless the row arrives after all.
   * - `done`: only the browser's own restoring is still awaited.
   */
  phase: 'returning' | 'due' | 'loading' | 'given-way' | 'done';
  /** Where we last left the scroller. Any other position is someone else's wish. */
  leftAt?: number;
  /** The exception: the browser may still restore this position of the page, after we have restored the row. */
  browserScroll?: number;
}

/** `scrollState`, and the same for a reload or Back of a virtual list that scrolls with the page. */
export class ScrollMemory implements ListFeature {
  static readonly order = 20;
  readonly #context: ListContext;
  readonly #searches: PageSearch[];
  #restoring: Restoring | undefined;
  /** Set while the list is in the page. */
  #session: Session | undefined;

  constructor(context: ListContext) {
    const { source } = context.repeater;
    this.#context = context;
    this.#searches = [new PageSearch(source, 1), new PageSearch(source, -1)];
  }

  get scrollState(): ScrollState | null {
    const { host, repeater } = this.#context;
    // A scroll is announced only in the next frame.
    if (host.hasUpdated && !host.isUpdatePending) repeater.schedule();
    flush();
    const restoring = this.#restoring;
    const isOnItsWay = restoring?.phase === 'due' || restoring?.phase === 'loading';
    return (isOnItsWay ? { ...restoring.state } : this.#current()) ?? null;
  }

  restore(value: ScrollState | null): void {
    const { host } = this.#context;
    const state = readState(value);
    if (!state && value !== null) {
      console.warn(
        `<${host.localName}> ignores the scrollState ${describe(value)}. Give it one that was read from scrollState.`,
      );
      return;
    }
    this.#endSearch();
    this.#restoring = state && { state, phase: 'due' };
    host.requestUpdate();
  }

  update(): void {
    const { host, layout } = this.#context;
    if (this.#session || !host.isConnected || !host.ownerDocument.defaultView || !layout().virtual) return;
    this.#session = new Session(host, (note) => this.#awaitBrowser(note));
    const note = this.#session.noteToRestore();
    if (note?.state) this.#restoring ??= { state: note.state, phase: 'due', browserScroll: note.scroll };
  }

  /** Gives up restoring, since the page has asked for another row. */
  cancel(): void {
    this.#endSearch();
    this.#restoring = undefined;
  }

  beforeRows({ changes }: ItemsUpdate): void {
    const restoring = this.#restoring;
    if (!restoring) return;
    const { viewport, virtual } = this.#context.layout();
    const scroll = viewport.last && viewport.peek().scroll;
    const { phase, leftAt = scroll, browserScroll } = restoring;
    if (phase !== 'due' && scroll !== undefined && scroll !== leftAt) {
      const isOnItsWayBack =
        phase === 'returning' && Math.sign(scroll - leftAt!) === Math.sign(browserScroll! - scroll);
      if (this.#isBrowsersDoing(restoring, scroll)) restoring.phase = 'due';
      else if (!isOnItsWayBack) return void (this.#restoring = undefined);
    }
    if (changes.length > 0 || this.#searches.some(({ isAnswered }) => isAnswered)) this.#lookAgain(restoring);
    // A virtual layout then never builds the rows at the start.
    if (virtual) this.#apply(restoring);
  }

  afterRows(): void {
    const { viewport, virtual } = this.#context.layout();
    if (this.#restoring && !virtual) this.#apply(this.#restoring);
    if (this.#restoring?.phase !== 'loading') this.#endSearch();
    const view = viewport.last;
    if (this.#restoring) this.#restoring.leftAt = view?.scroll;
    if (!this.#session || !view || this.#context.repeater.source.length === 0) return;
    // Where the rows' start is in view, the browser's own position is right.
    const state = viewport.followsPage && view.offset > 0 ? this.#current() : undefined;
    this.#session.record({ state, scroll: view.scroll });
  }

  stop(): void {
    this.#endSearch();
    this.#session?.stop();
    this.#session = undefined;
  }

  #current(): ScrollState | undefined {
    const { layout, repeater } = this.#context;
    const position = layout()?.position();
    return position && stateAt(position, repeater.source);
  }

  #apply(restoring: Restoring): void {
    const { layout, repeater } = this.#context;
    const { source } = repeater;
    const { state } = restoring;
    if (restoring.phase !== 'due' || source.length === 0) return;
    const found = this.#find(state);
    const isTooShort = state.index >= source.length;
    const awaitsOldPlace = isTooShort ? hasMore(source.list) : source.isPlaceholder(state.index);
    const isLoading = awaitsOldPlace || (found < 0 && this.#searchOn(state));
    restoring.phase = found >= 0 ? 'done' : isLoading ? 'loading' : isTooShort ? 'given-way' : 'done';
    if (restoring.phase === 'done' && restoring.browserScroll === undefined) this.#restoring = undefined;
    const index = found >= 0 ? found : isLoading ? state.index : Math.min(state.index, source.length - 1);
    void layout().scrollTo(index, { offset: state.offset, exact: true });
  }

  /** Rows that came or went above may have carried the row to a page nearby. Returns whether one is being loaded. */
  #searchOn({ key, index }: ScrollState): boolean {
    return key !== undefined && this.#searches.filter((search) => search.advance(index)).length > 0;
  }

  #endSearch(): void {
    for (const search of this.#searches) search.reset();
  }

  /** The list has changed. */
  #lookAgain(restoring: Restoring): void {
    const { state, phase } = restoring;
    if (phase === 'loading' || (phase === 'given-way' && this.#find(state) >= 0)) restoring.phase = 'due';
    else if (phase === 'given-way' && state.index < this.#context.repeater.source.length) restoring.phase = 'done';
  }

  #find(state: ScrollState): number {
    const { source } = this.#context.repeater;
    return findRow(state, source, source.list && loadStatus(source.list) ? PAGED_REACH : Infinity);
  }

  /** The user is back at an entry of this page. If the browser goes to the noted pixels, it means the noted row. */
  #awaitBrowser({ state, scroll }: Note): void {
    const leftAt = this.#context.layout().viewport.last?.scroll;
    this.#restoring = state && { state, phase: 'returning', leftAt, browserScroll: scroll };
  }

  #isBrowsersDoing({ browserScroll }: Restoring, scroll: number): boolean {
    const { scrollHeight, clientHeight } = pageOf(this.#context.host);
    return browserScroll !== undefined && Math.abs(scroll - Math.min(browserScroll, scrollHeight - clientHeight)) < 2;
  }
}
