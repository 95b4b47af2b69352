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
  /** Names the button that `more` is the text of. */
  expand?(count: number): string;
  /** The button that folds the chips again. */
  collapse?: string;
  /** The option that adds the typed text. It is shown unless there is a `create` template. */
  create?(text: string): string;
  /** Shown, spoken and given as the validation message while `createItem` has yet to answer. */
  creating?(text: string): string;
  /** Spoken, and given as the validation message, when text was refused. */
  refused?(text: string): string;
  /** Names the button on a chip. */
  remove(label: string): string;
  /** Spoken when the user has added an item to a multiple choice. */
  added(label: string): string;
  /** Spoken when the user has removed one. */
  removed(label: string): string;
}
