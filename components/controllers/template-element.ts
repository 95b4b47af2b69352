import { LitElement } from 'lit';
import { RELEASE } from '../../src/template/analyse.js';
import { flush } from '../../src/template/scheduler.js';
import { ChildTemplates } from './child-templates.js';

/** The life of an element that renders its `<template>` children: it listens only while it is in the page. */
export abstract class TemplateElement extends LitElement {
  /** @internal */
  protected readonly templates = new ChildTemplates(this);
  #released = false;

  override connectedCallback(): void {
    super.connectedCallback();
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
    for (const inner of this.querySelectorAll<LitElement>('bind-list, bind-pager, bind-spinner, bind-view')) {
      if (inner.isUpdatePending && inner.isConnected) await inner.updateComplete;
    }
    return this.isUpdatePending && this.isConnected ? this.updateComplete : true;
  }
}
