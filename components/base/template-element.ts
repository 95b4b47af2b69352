import { ReactiveElement, type CSSResultOrNative, type PropertyValues } from '@lit/reactive-element';
import { renderResult } from '../../src/items/result-renderer.js';
import { RELEASE } from '../../src/template/analyse.js';
import { noteTag, ownTags } from '../../src/template/brand.js';
import { controlHooks } from '../../src/template/control-hooks.js';
import { flush } from '../../src/template/scheduler.js';
import { inspectors } from '../../src/template/inspectors.js';
import { onDemand } from '../../src/template/on-demand.js';
import { REREAD } from '../../src/template/reread.js';
import { supplied } from '../../src/template/supplied.js';
import { adoptStyles } from './adopt-styles.js';
import { ChildTemplates } from './child-templates.js';

/** The life of an element that renders its `<template>` children: it listens only while it is in the page. */
export abstract class TemplateElement extends ReactiveElement {
  /** @internal */
  protected readonly templates = new ChildTemplates(this);
  #shadow: Element[] | undefined;
  #released = false;

  constructor() {
    super();
    supplied(this);
  }

  override connectedCallback(): void {
    super.connectedCallback();
    noteTag(this);
    controlHooks.connected?.(this);
    this.requestUpdate();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.stopListening(false);
  }

  /** @internal */
  [RELEASE](): void {
    this.#released = true;
    this.stopListening(true);
  }

  /** @internal */
  abstract [REREAD](): void;

  /** The content of the shadow root. It is made once, and the element changes it in place. @internal */
  protected abstract createShadow(): Element[];

  /** The styles of the shadow root. @internal */
  protected currentStyles(): CSSResultOrNative[] {
    return (this.constructor as typeof ReactiveElement).elementStyles;
  }

  protected override createRenderRoot(): ShadowRoot {
    const root = this.shadowRoot ?? this.attachShadow((this.constructor as typeof ReactiveElement).shadowRootOptions);
    adoptStyles(root, this.currentStyles());
    return root;
  }

  /** A subclass may return a Lit result around `super.render()`, as it would on a LitElement. */
  protected render(): unknown {
    return (this.#shadow ??= this.createShadow());
  }

  protected override shouldUpdate(changed: PropertyValues): boolean {
    return !onDemand.holdsUpdate?.(this, changed);
  }

  protected override update(changed: PropertyValues): void {
    inspectors.element?.(this);
    const content = this.render();
    super.update(changed);
    adoptStyles(this.renderRoot as ShadowRoot, this.currentStyles());
    if (content !== this.#shadow) renderResult(content, this.renderRoot, null);
    else if (!this.hasUpdated) this.renderRoot.append(...this.#shadow!);
  }

  /** Called when the element leaves the page, and `forGood` when the view around it is disposed of. @internal */
  protected abstract stopListening(forGood: boolean): void;

  /** @internal */
  protected get canRender(): boolean {
    return this.isConnected && !this.#released && !this.templates.parsing;
  }

  /** Performs the update that is due, if any, without waiting for the microtask. @internal */
  protected updateNow(): void {
    if (this.isUpdatePending && this.isConnected) this.performUpdate();
  }

  /** @internal */
  protected shadowPart(selector: string): HTMLElement {
    return this.renderRoot.querySelector(selector)!;
  }

  /** Resolves when the bindings, and our elements among the rendered nodes, are up to date too. */
  protected override async getUpdateComplete(): Promise<boolean> {
    this.templates.check();
    await super.getUpdateComplete();
    flush();
    for (const inner of this.querySelectorAll<TemplateElement>(ownTags())) {
      if (inner.isConnected && (inner.isUpdatePending || onDemand.arrival?.(inner))) await inner.updateComplete;
    }
    const arrival = onDemand.arrival?.(this);
    if (arrival) return arrival.then(() => this.updateComplete);
    return this.isUpdatePending && this.isConnected ? this.updateComplete : true;
  }
}
