import { NO_UPDATE, type ItemsUpdate } from '../collections/items-update.js';
import { check } from '../observable/errors.js';
import { ChoiceRequest } from './request.js';
import type { Chosen, Selection } from './selection.js';

export type ChoiceKind = 'index' | 'item' | 'key';

/** A subclass may have more kinds. */
export interface Request {
  kind: string;
  value: unknown;
}

/** One chosen item that can be set by index, item or key, before or after the items arrive. */
export class SingleChoice {
  protected readonly requests = new ChoiceRequest<Request>();
  #announced: unknown[] = [-1, null, null];

  constructor(public selection: Selection) {}

  /** The choice, if an item matches it. */
  get matched(): Chosen | undefined {
    return this.selection.all.find(({ index }) => index >= 0);
  }

  /** What was last set is given back until the next update, which may clamp or reject it. */
  get(kind: ChoiceKind): unknown {
    const { pending } = this.requests;
    if (pending?.kind === kind) return pending.value;
    return this.first?.[kind] ?? (kind === 'index' ? -1 : null);
  }

  /** Takes effect in the next `sync`. */
  request(kind: ChoiceKind, value: unknown): void {
    if (kind === 'index') {
      check(!Number.isNaN(Number(value ?? -1)), 'a number as the index', value);
      value = Math.max(-1, Math.trunc(Number(value ?? -1)));
    }
    value ??= null;
    this.ask({ kind, value }, Object.is(this.get(kind), value));
  }

  /** Chooses the item at an index of the list as it is now. */
  choose(index: number): void {
    this.requests.cancel();
    this.selection.clear();
    if (index >= 0) this.selection.set(index, true);
  }

  /** Follows the list and applies a request. Returns whether there was one. */
  sync(update: ItemsUpdate): boolean {
    const request = this.requests.take(update);
    if (request) this.apply(request);
    else this.selection.sync(update);
    return !!request;
  }

  /** Whether index, item or key differ from when this was last asked. */
  takeNews(): boolean {
    const old = this.#announced;
    this.#announced = [this.get('index'), this.get('item'), this.get('key')];
    return this.#announced.some((value, i) => !Object.is(value, old[i]));
  }

  protected get first(): Pick<Chosen, ChoiceKind> | undefined {
    return this.selection.all[0];
  }

  protected ask(request: Request, isRepeat: boolean): void {
    this.requests.ask(request, isRepeat);
  }

  /** An index waits for items, and is clamped. */
  protected apply(request: Request): void {
    const { selection } = this;
    const { kind, value } = request;
    if (kind === 'index') {
      const index = Math.min(value as number, selection.source.length - 1);
      this.choose(index);
      if ((value as number) >= 0 && selection.size === 0) this.requests.ask(request);
      else if (index !== value) this.#announced = [];
      return;
    }
    this.choose(-1);
    if (value !== null && kind === 'key') selection.want(value);
    else if (value !== null) selection.want(selection.source.findKey(value), value);
    selection.sync(NO_UPDATE);
  }
}
