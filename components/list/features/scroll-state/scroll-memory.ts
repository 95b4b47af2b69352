import type { ItemsUpdate } from '../../../../src/collections/items-update.js';
import { loadStatus } from '../../../../src/collections/protocol.js';
import { describe } from '../../../../src/observable/errors.js';
import { flush } from '../../../../src/template/scheduler.js';
import { pageOf } from '../../../scrolling/find-scroller.js';
import type { ListContext, ListFeature } from '../../list-feature.js';
import { findRow, readState, stateAt, type ScrollState } from './format.js';
import { hasReturned, loadVisit, nameOf, saveVisit, type Visit } from './session.js';

/** How far around its old index a row is sought in a paged list, most of which is not loaded. */
const PAGED_REACH = 5000;

/** A state that is being restored. */
interface Restoring {
  state: ScrollState;
  /** `due` until there are rows, `searching` while its own row may yet arrive. */
  phase: 'due' | 'searching' | 'found';
  /** Where we last left the scroller. Any other position is someone else's wish. */
  leftAt?: number;
  /** The exception: the browser may still restore this position of the page, after we have restored the row. */
  browserScroll?: number;
}

/** `scrollState`, and the same for a reload or Back of a virtual list that scrolls with the page. */
export class ScrollMemory implements ListFeature {
  readonly #context: ListContext;
  #restoring: Restoring | undefined;
  /** Set while the list is in the page. */
  #session: { name: string; listening: AbortController; visit?: Visit } | undefined;

  constructor(context: ListContext) {
    this.#context = context;
  }

  get scrollState(): ScrollState | null {
    const { host, repeater } = this.#context;
    // A scroll is announced only in the next frame.
    if (host.hasUpdated && !host.isUpdatePending) repeater.schedule();
    flush();
    const restoring = this.#restoring;
    return (restoring && restoring.phase !== 'found' ? { ...restoring.state } : this.#current()) ?? null;
  }

  set scrollState(value: ScrollState | null) {
    const { host } = this.#context;
    const state = readState(value);
    if (!state && value !== null) {
      console.warn(
        `<${host.localName}> ignores the scrollState ${describe(value)}. Give it one that was read from scrollState.`,
      );
      return;
    }
    this.#restoring = state && { state, phase: 'due' };
    host.requestUpdate();
  }

  update(): void {
    const { host, layout } = this.#context;
    if (this.#session || !host.isConnected || host.ownerDocument !== document || !layout().virtual) return;
    const name = nameOf(host);
    const listening = new AbortController();
    this.#session = { name, listening };
    addEventListener('pagehide', () => this.#save(), { signal: listening.signal });
    document.addEventListener('visibilitychange', () => document.hidden && this.#save(), { signal: listening.signal });
    const visit = hasReturned() ? loadVisit(name) : undefined;
    if (visit?.state) this.#restoring ??= { state: visit.state, phase: 'due', browserScroll: visit.scroll };
  }

  onScrollToIndex(): void {
    this.#restoring = undefined;
  }

  beforeRows({ changes }: ItemsUpdate): void {
    const restoring = this.#restoring;
    if (!restoring) return;
    const { viewport, virtual } = this.#context.layout();
    const scroll = viewport.last && viewport.peek().scroll;
    if (restoring.phase !== 'due' && scroll !== undefined && scroll !== (restoring.leftAt ?? scroll)) {
      if (!this.#isBrowsersDoing(restoring, scroll)) return void (this.#restoring = undefined);
      restoring.phase = 'due';
    }
    if (restoring.phase === 'searching' && changes.length > 0) restoring.phase = 'due';
    // A virtual layout then never builds the rows at the start.
    if (virtual) this.#apply(restoring);
  }

  afterRows(): void {
    const { viewport, virtual } = this.#context.layout();
    if (this.#restoring && !virtual) this.#apply(this.#restoring);
    const view = viewport.last;
    if (this.#restoring) this.#restoring.leftAt = view?.scroll;
    if (!this.#session || !view || this.#context.repeater.source.length === 0) return;
    // Where the rows' start is in view, the browser's own position is right.
    const state = viewport.followsPage && view.offset > 0 ? this.#current() : undefined;
    this.#session.visit = { url: location.href, state, scroll: view.scroll };
  }

  stop(): void {
    this.#save();
    this.#session?.listening.abort();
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
    const found = findRow(state, source, source.list && loadStatus(source.list) ? PAGED_REACH : Infinity);
    const mayArrive = found < 0 && (state.index >= source.length || source.isPlaceholder(state.index));
    restoring.phase = mayArrive ? 'searching' : 'found';
    if (!mayArrive && restoring.browserScroll === undefined) this.#restoring = undefined;
    void layout().scrollTo(found < 0 ? state.index : found, { offset: state.offset, exact: true });
  }

  #isBrowsersDoing({ browserScroll }: Restoring, scroll: number): boolean {
    const { scrollHeight, clientHeight } = pageOf(this.#context.host);
    return browserScroll !== undefined && Math.abs(scroll - Math.min(browserScroll, scrollHeight - clientHeight)) < 2;
  }

  #save(): void {
    if (this.#session?.visit) saveVisit(this.#session.name, this.#session.visit);
  }
}
