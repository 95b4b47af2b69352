import { loadStatus, type LoadStatus } from '../../src/collections/protocol.js';
import { holds } from '../../src/items/chooser.js';
import type { Repeater } from '../../src/items/repeater.js';
import { planOf } from '../../src/template/analyse.js';
import { supplied } from '../../src/template/supplied.js';
import { Variables } from '../../src/template/variables.js';
import { View } from '../../src/template/view.js';
import { Watcher } from '../../src/template/watcher.js';
import type { Features } from './features.js';

/**
 * Renders the templates that are not rows: `header`, `footer`, `empty`, `loading` and `error`. Each becomes a child
 * of the element in the slot of its name, and sees the item binding's extras.
 */
export class StatusViews {
  /** The slots that are filled. */
  readonly shown = new Map<string, { template: HTMLTemplateElement; view: View }>();
  loading = false;
  readonly #repeater: Repeater;
  readonly #features: Features;
  readonly #given: () => LoadStatus | undefined;
  readonly #watcher: Watcher;
  #scope = new Variables();
  #reported: unknown;

  /** `given` is the state of the page's own loading. `changed` is called after each update. */
  constructor(repeater: Repeater, features: Features, given: () => LoadStatus | undefined, changed: () => void) {
    this.#repeater = repeater;
    this.#features = features;
    this.#given = given;
    this.#watcher = new Watcher(repeater.owner, 'the status templates', () => {
      this.#render();
      changed();
    });
  }

  /** The state of whatever is loaded, if anything is. */
  get load(): LoadStatus | undefined {
    return this.#loadWith(this.#ownLoad);
  }

  /** The state of whatever a feature or a paged list loads. It is tracked. */
  get #ownLoad(): LoadStatus | undefined {
    const { list } = this.#repeater.source;
    return this.#features.first((feature) => feature.loadStatus?.()) ?? (list && loadStatus(list));
  }

  update(): void {
    this.#watcher.run();
  }

  stop(): void {
    this.#watcher.stop();
    for (const { view } of this.shown.values()) view.stop();
  }

  /** The element's own failure comes before the page's state, since only the element can retry that. */
  #loadWith(own: LoadStatus | undefined): LoadStatus | undefined {
    return own?.state === 'error' ? own : (this.#given() ?? own);
  }

  #render(): void {
    const { owner, source, chooser, marker } = this.#repeater;
    const { templates, scope: parent } = chooser.settings;
    if (this.#scope.parent !== parent) this.#scope = new Variables(parent);
    const scope = this.#scope;
    const wanted = new Map<string, HTMLTemplateElement>();
    let status: LoadStatus | undefined;
    let own: LoadStatus | undefined;
    let model!: object;
    this.#watcher.track(() => {
      own = this.#ownLoad;
      status = this.#loadWith(own);
      void chooser.binding.version.value;
      const state = status?.state === 'idle' ? undefined : status?.state;
      const failure = state === 'error' && { error: status!.error, retry: () => status!.retry() };
      const inherited = this.#features.first((feature) => feature.statusVariables?.()) ?? null;
      model = Object.setPrototypeOf({ ...Object.fromEntries(chooser.binding.extras), ...failure }, inherited);
      const trial = new Variables(parent);
      trial.setModel(model);
      for (const slot of ['header', 'footer', state ?? (source.length === 0 && 'empty')]) {
        const template = templates.find((each) => each.slot === slot && holds(each, trial, owner));
        if (template) wanted.set(template.slot, template);
      }
    });

    // The last page may be empty, and then only this tells the rows that their number is final.
    if (this.loading && status?.state === 'idle') this.#repeater.schedule();
    this.loading = status?.state === 'loading';
    if (own?.state === 'error' && !wanted.has('error') && own.error !== this.#reported) {
      supplied(window).reportError((this.#reported = own.error));
    }
    for (const [slot, { template, view }] of this.shown) {
      // A library that morphs the page may have made the box into one of the server's children.
      const isOurs = (view.first as Element).slot === slot;
      if (isOurs && wanted.get(slot) === template && view.parent === scope && view.first.parentNode) continue;
      view.dispose();
      if (isOurs) view.remove();
      this.shown.delete(slot);
    }
    scope.setModel(model);
    for (const [slot, template] of wanted) {
      let view = this.shown.get(slot)?.view;
      if (!view) {
        this.shown.set(slot, { template, view: (view = new View(planOf(template, 'boxed'), owner, scope)) });
        (view.first as Element).slot = slot;
      }
      view.update();
      if (view.first.parentNode) continue;
      if (slot === 'header') marker.before(view.first);
      else marker.parentNode!.append(view.first);
    }
  }
}
