/** The words that `<bind-spinner>` shows and speaks. */
export interface SpinnerStrings {
  /** Names the button of a `clearable` spinner. */
  clear: string;
  /** Shown before a remote search has a query, unless there are items or an `empty` template. */
  prompt: string;
  /** Spoken when nothing matches, and shown unless there is an `empty` template. */
  empty: string;
  /** Spoken while results load, and shown unless there is a `loading` template. */
  loading: string;
  /** Spoken when results could not be loaded, and shown unless there is an `error` template. */
  error: string;
  /** The button beside `error`. */
  retry?: string;
  /** Spoken after a search that found something. */
  results(count: number): string;
  /** Stands for the chips that do not fit. */
  more(count: number): string;
  /** Names the button on a chip. */
  remove(label: string): string;
  /** Spoken when the user has added an item to a multiple choice. */
  added(label: string): string;
  /** Spoken when the user has removed one. */
  removed(label: string): string;
}
