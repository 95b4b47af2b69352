import { html, LitElement, type PropertyDeclarations, type PropertyValues, type TemplateResult } from 'lit';
import { enclosingScope, planOf, RELEASE } from '../../src/template/analyse.js';
import { Owner } from '../../src/template/owner.js';
import { Job, flush } from '../../src/template/scheduler.js';
import { View } from '../../src/template/view.js';
import { ChildTemplates } from '../controllers/child-templates.js';
import { hostStyles } from '../controllers/host.styles.js';
import { createMarker, placeMarker } from '../controllers/marker.js';
import { rendered } from '../controllers/rendered.js';

/**
 * Renders its `<template>` once `variables` is set, and keeps it up to date.
 *
 * @tagname bind-view
 * @slot - The `<template>`. Its content is rendered after it.
 */
export class BindView extends LitElement {
  static override styles = hostStyles;

  static override properties: PropertyDeclarations = {
    // The same object may be given again after it was changed in place.
    variables: { attribute: false, hasChanged: () => true },
  };

  /** An object whose properties are the template's variables. It may be observable. */
  declare variables: object | null | undefined;

  readonly #templates = new ChildTemplates(this);
  readonly #owner = new Owner(this);
  readonly #job = new Job(this.#owner, 'the template', () => this.#templates.ignore(() => this.#render()));
  #view: View | undefined;
  #marker: Comment | undefined;
  #template: HTMLTemplateElement | undefined;
  #newVariables = false;
  #released = false;

  /** The rendered elements that are marked `ref="name"`. */
  get refs(): Record<string, Element> {
    return this.#view?.refs ?? {};
  }

  /** Applies pending changes now, instead of in a microtask. */
  executePendingBindings(): void {
    this.#templates.check();
    if (this.isConnected) this.performUpdate();
    flush();
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.requestUpdate();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#job.stop();
    this.#view?.stop();
  }

  /** @internal */
  [RELEASE](): void {
    this.#released = true;
    this.#job.stop();
    this.#view?.dispose();
  }

  protected override render(): TemplateResult {
    return html`<slot></slot>`;
  }

  protected override updated(changed: PropertyValues): void {
    this.#newVariables ||= changed.has('variables');
    if (!this.isConnected || this.#released || this.#templates.parsing) return;
    this.#job.schedule();
    flush();
  }

  protected override async getUpdateComplete(): Promise<boolean> {
    this.#templates.check();
    await super.getUpdateComplete();
    return rendered(this);
  }

  #render(): void {
    const { variables } = this;
    if (variables != null && typeof variables !== 'object') throw new TypeError('variables must be an object');
    const template = variables ? this.#templates.value[0] : undefined;
    let view = this.#view;
    if (view && (template !== this.#template || view.first.parentNode !== this)) {
      view.dispose();
      view.remove();
      view = undefined;
    }
    const fresh = !view && template && new View(planOf(template, 'trimmed'), this.#owner, enclosingScope(this));
    this.#template = template;
    this.#view = view = fresh || view;
    if (!view) return;
    if (fresh || this.#newVariables) view.setModel(variables!);
    this.#newVariables = false;
    view.update();
    if (!fresh) return;
    this.#marker ??= createMarker();
    if (this.#marker.parentNode !== this) placeMarker(this, this.#marker);
    template.after(this.#marker);
    view.insertAfter(this.#marker);
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'bind-view': BindView;
  }
}
