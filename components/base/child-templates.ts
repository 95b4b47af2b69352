import type { ReactiveController, ReactiveElement } from '@lit/reactive-element';
import { sameItems } from '../../src/collections/same-items.js';
import { childTemplates } from '../../src/template/content.js';
import { unshadowed } from '../../src/template/unshadowed.js';
import { keepMark, RENDERED } from './marker.js';

const WATCHED: MutationObserverInit = { childList: true, attributeFilter: [RENDERED] };

/** Follows an element's `<template>` children, which a parser or a framework may add at any time. */
export class ChildTemplates implements ReactiveController {
  /** Replaced, never changed, when the templates differ. */
  value: readonly HTMLTemplateElement[] = [];
  readonly #host: ReactiveElement;
  #observer: MutationObserver | undefined;

  constructor(host: ReactiveElement) {
    (this.#host = host).addController(this);
  }

  /** Whether the parser is still inside the element, so that a template may be missing or cut short. */
  get parsing(): boolean {
    const { ownerDocument } = this.#host;
    if (ownerDocument.readyState !== 'loading' || this.#host.getRootNode() !== ownerDocument) return false;
    for (let node: Node | null = this.#host; node; node = unshadowed(node).parentNode) {
      if (unshadowed(node).nextSibling) return false;
    }
    return true;
  }

  hostConnected(): void {
    this.#observer ??= new MutationObserver(() => this.#host.requestUpdate());
    this.#observer.observe(this.#host, WATCHED);
    if (!this.parsing) return;
    this.#host.ownerDocument.addEventListener('DOMContentLoaded', () => this.#host.requestUpdate(), { once: true });
  }

  hostDisconnected(): void {
    this.#observer?.disconnect();
  }

  hostUpdate(): void {
    keepMark(this.#host);
    this.#observer?.takeRecords();
    const found = childTemplates(this.#host);
    if (!sameItems(found, this.value)) this.value = found;
  }

  /** Asks for an update now, if the children changed, rather than when the observer is told. */
  check(): void {
    if (this.#observer?.takeRecords().length) this.#host.requestUpdate();
  }

  /** Runs the element's own changes to its children without the cost of observing them. */
  ignore(action: () => void): void {
    this.check();
    this.hostDisconnected();
    try {
      action();
    } finally {
      if (this.#host.isConnected) this.#observer?.observe(this.#host, WATCHED);
    }
  }
}
