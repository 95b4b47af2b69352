import type { PropertyDeclarations, PropertyValues } from '@lit/reactive-element';
import { check } from '../../src/observable/errors.js';
import { enclosingScope, planOf } from '../../src/template/analyse.js';
import { BRAND, type Brand } from '../../src/template/brand.js';
import { Owner } from '../../src/template/owner.js';
import { REREAD } from '../../src/template/reread.js';
import { Job, flush } from '../../src/template/scheduler.js';
import { View } from '../../src/template/view.js';
import { createElement } from '../base/create-element.js';
import { hostStyles } from '../base/host.styles.js';
import { createMarker, isUnmarkedCopy, placeMarker, removeDeadCopy } from '../base/marker.js';
import { TemplateElement } from '../base/template-element.js';

/**
 * Renders its `<template>` once `variables` is set, and keeps it up to date.
 *
 * @tagname bind-view
 * @slot - The `<template>`. Its content is rendered after it.
 */
export class BindView extends TemplateElement {
  /** @internal */
  static readonly [BRAND]: Brand = 'view';
  static override styles = hostStyles;

  static override properties: PropertyDeclarations = {
    // The same object may be given again after it was changed in place.
    variables: { attribute: false, hasChanged: () => true },
  };

  /** An object whose properties are the template's variables. It may be observable. */
  declare variables: object | null | undefined;

  readonly #owner = new Owner(this);
  readonly #job = new Job(this.#owner, 'the template', () => this.templates.ignore(() => this.#render()));
  #view: View | undefined;
  #marker: Comment | undefined;
  #template: HTMLTemplateElement | undefined;
  #newVariables = false;

  /** The rendered elements that are marked `ref="name"`. */
  get refs(): Record<string, Element> {
    return this.#view?.refs ?? {};
  }

  /** Applies pending changes now, instead of in a microtask. */
  executePendingBindings(): void {
    this.templates.check();
    this.updateNow();
    flush();
  }

  /** @internal */
  [REREAD](): void {
    this.#view?.reread();
  }

  /** @internal */
  protected stopListening(forGood: boolean): void {
    this.#job.stop();
    if (forGood) this.#view?.dispose();
    else this.#view?.stop();
  }

  /** @internal */
  protected createShadow(): Element[] {
    return [createElement('slot')];
  }

  protected override updated(changed: PropertyValues): void {
    this.#newVariables ||= changed.has('variables');
    if (!this.canRender) return;
    this.#job.schedule();
    flush();
  }

  #render(): void {
    const { variables } = this;
    check(variables == null || typeof variables === 'object', 'an object of variables', variables);
    const template = variables ? this.templates.value[0] : undefined;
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
    if (this.#marker.parentNode !== this) {
      // A view renders text too, which only its place tells from the page's own.
      if (isUnmarkedCopy(this)) template.after(createMarker());
      removeDeadCopy(this);
      placeMarker(this, this.#marker);
    }
    template.after(this.#marker);
    view.insertAfter(this.#marker);
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'bind-view': BindView;
  }
}
