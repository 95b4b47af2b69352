// A browser brings a page back to a number of pixels, which in a virtual list means other rows each time. So a list that
// scrolls with the page notes its row in sessionStorage, for each entry of the history that it is left in.
import { ownTags } from '../../../../src/template/brand.js';
import { windowOf } from '../../../base/window-of.js';
import { readState, type ScrollState } from './format.js';
import { entryOf, forgetReturn, hasReturned, onEntryChange, parentWindow } from './history-entry.js';

/** Where a list was. It is stored as the fields of `state` beside `scroll`, which every later release must read. */
export interface Note {
  /** Undefined where the browser's own position is right. */
  state: ScrollState | undefined;
  /** The page's scroll position, which the browser will restore. */
  scroll: number;
}

/** Keeps the notes of one list, from when it enters the page until it leaves. */
export class Session {
  readonly #view: Window;
  readonly #name: string;
  readonly #firstEntry: string;
  readonly #listening = new AbortController();
  /** The list's latest position, with the entry that it was in and the keys to save it under. */
  #latest: { note: Note; entry: string; keys: string[] } | undefined;
  /** Whether Back or Forward has led away from the list's first entry, perhaps to a page that is about to replace it. */
  #mayBeOutgoing = false;

  /** `returned` is called when the user comes back to an entry while the list stays in the page. */
  constructor(list: Element, returned: (note: Note) => void) {
    const view = windowOf(list);
    const { signal } = this.#listening;
    this.#view = view;
    this.#name = nameOf(list);
    this.#firstEntry = entryOf(view);
    view.addEventListener('pagehide', () => this.#saveForPresentEntry(), { signal });
    view.document.addEventListener('visibilitychange', () => this.#saveForPresentEntry(), { signal });
    const onChange = (isReturn: boolean): void => {
      if (isReturn) this.#save();
      else this.#saveForPresentEntry();
      this.#mayBeOutgoing = isReturn && entryOf(view) !== this.#firstEntry;
      const note = this.noteToRestore();
      if (note) returned(note);
    };
    onEntryChange(view, onChange, signal);
  }

  /** The note of the present entry, if the user has come back to that and the page leaves restoring to the browser. */
  noteToRestore(): Note | undefined {
    const view = this.#view;
    if (!hasReturned(view) || view.history.scrollRestoration !== 'auto') return undefined;
    try {
      // A frame's note from an earlier release is under its URL alone.
      const keys = [...this.#keys(), this.#keyFor(view.location.href)];
      const stored = JSON.parse(keys.map((key) => view.sessionStorage.getItem(key)).find(Boolean)!) as Note;
      return { state: readState(stored), scroll: stored.scroll };
    } catch {
      return undefined;
    }
  }

  /** Call whenever the list has moved. */
  record(note: Note): void {
    const entry = entryOf(this.#view);
    // Without the Navigation API, no event tells of `pushState`.
    if (entry !== this.#latest?.entry) this.#save();
    this.#latest = { note, entry, keys: this.#keys() };
  }

  stop(): void {
    this.#listening.abort();
    if (!this.#latest || this.#mayBeOutgoing) return;
    this.#save();
    forgetReturn(this.#view, this.#latest.entry);
  }

  /** The URL may have changed since the list last moved. */
  #saveForPresentEntry(): void {
    if (this.#latest) this.record(this.#latest.note);
    this.#save();
  }

  #save(): void {
    if (!this.#latest) return;
    const { note, keys } = this.#latest;
    try {
      for (const key of keys)
        this.#view.sessionStorage.setItem(key, JSON.stringify({ ...note.state, scroll: note.scroll }));
    } catch {
      // Storage is forbidden or full, which leaves the browser's own restoring.
    }
  }

  /** By entry, and by URL for when the entry has another name by then, as in a frame whose page was loaded again. */
  #keys(): string[] {
    const view = this.#view;
    return [entryOf(view), view.location.href].map((where) => this.#keyFor(placeOfFrame(view) + where));
  }

  #keyFor(where: string): string {
    return `bind-elements scroll ${this.#name} ${where}`;
  }
}

/** Tells a list from the others on its page. */
function nameOf(list: Element): string {
  const root = list.getRootNode() as ShadowRoot;
  return `${root.host?.localName ?? ''} ${list.id || [...root.querySelectorAll(ownTags('list'))].indexOf(list)}`;
}

/** Tells a frame from the others that share its storage. Empty for a whole page. */
function placeOfFrame(view: Window): string {
  const parent = parentWindow(view);
  if (!parent) return '';
  const frame = view.frameElement!;
  const name = frame.id || [...parent.document.querySelectorAll('iframe')].indexOf(frame as HTMLIFrameElement);
  return `${placeOfFrame(parent)}${entryOf(parent)} ${name} `;
}
