import type { Owner } from '../template/owner.js';
import type { Binding } from '../template/view.js';
import { Chooser, type RowTemplate, type ChooserSettings } from './chooser.js';
import type { ItemSource } from './item-source.js';
import type { RecyclePool } from './recycle-pool.js';
import { Row } from './row.js';
import { TemplateWatcher } from './template-watcher.js';

/** Hooks that reach a row's nodes. All are optional. */
export interface RowAdapter<T = unknown, Holder = unknown> {
  /** Called once for new nodes. The result becomes `binding.holder`. */
  createViewHolder?(binding: Binding): Holder;
  /** Called once for new nodes, before they have an item. */
  onCreateBinding?(binding: Binding<Holder>): void;
  /** Called each time the nodes have been filled in for an item. */
  onBindBinding?(binding: Binding<Holder>, item: T, index: number): void;
  /** Called when the nodes stop showing their item, whether or not they will be reused. */
  onRecycleBinding?(binding: Binding<Holder>): void;
}

export interface RowSettings extends ChooserSettings {
  adapter?: RowAdapter<never> | null;
}

/** Whether rows that were made under one set of settings can go on under the next. */
export function keepsRows(old: RowSettings | undefined, next: RowSettings): boolean {
  return !old || (old.adapter === next.adapter && old.scope === next.scope && old.hierarchy === next.hierarchy);
}

/** What the factory needs from the renderer. */
interface Context {
  readonly owner: Owner;
  readonly source: ItemSource;
  pool?(): RecyclePool | undefined;
  decorate(row: Row): void;
  schedule(): void;
}

/** Creates, binds and releases single rows, and calls the adapter's hooks. */
export class RowFactory {
  readonly chooser: Chooser;
  readonly #context: Context;
  /** Whether each item needs a template of its own. */
  #varies = false;
  #sharedTemplate: RowTemplate | undefined;

  constructor(
    context: Context,
    readonly settings: RowSettings,
  ) {
    this.#context = context;
    this.chooser = new Chooser(context.owner, settings);
  }

  /** Call before a run of `provide`, since registries and item bindings change between runs. */
  begin(): void {
    this.#varies = this.chooser.varies;
    this.#sharedTemplate = undefined;
  }

  /** Returns an up-to-date row for the item at `index`: `old` if it can serve, else a recycled or a new one. */
  provide(index: number, old: Row | undefined): Row {
    const { source } = this.#context;
    const item = source.at(index);
    const same = !!old && !old.needsRebind && Object.is(old.item, item);
    if (same && old.active && !old.needsRecheck) {
      if (old.index === index) return old;
      // A row that only shifts is the commonest case. Its template and its key may depend on the index.
      if (!this.#varies && !source.getKey) return this.#keep(old, index, old.template);
    }
    return this.#renew(item, index, old, same);
  }

  #renew(item: unknown, index: number, old: Row | undefined, same: boolean): Row {
    const context = this.#context;
    const { source } = context;
    const placeholder = item === undefined && source.isPlaceholder(index);
    let watcher = old?.templateWatcher;
    let template: RowTemplate;
    if (placeholder) {
      template = this.chooser.placeholder(index);
    } else if (this.#varies) {
      watcher ??= new TemplateWatcher(context.owner, context);
      watcher.stop();
      template = watcher.track(() => this.chooser.choose(item, index));
    } else {
      template =
        same && old?.active && !old.needsRecheck
          ? old.template
          : (this.#sharedTemplate ??= this.chooser.choose(item, index));
    }
    const key = placeholder ? undefined : source.keyOf(item, index);

    if (old && (same || !source.getKey || Object.is(key, old.key)) && template.element === old.template.element) {
      watcher?.follow(old);
      if (!same) return this.#bind(old, item, index, key, template);
      old.key = key;
      return this.#keep(old, index, template);
    }
    if (old?.templateWatcher) old.templateWatcher = undefined;
    const row = context.pool?.()?.take(template.plan) ?? this.#create(template);
    watcher?.follow(row);
    return this.#bind(row, item, index, key, template);
  }

  /** Ends a row's showing of its item. Returns whether the pool took it; if not, its nodes are the caller's to remove. */
  release(row: Row, reuse: boolean): boolean {
    if (this.settings.adapter) this.#hook('onRecycleBinding', row);
    row.itemLeft();
    const pooled = reuse && !!this.#context.pool?.()?.put(row);
    if (pooled) row.stop();
    else row.dispose();
    return pooled;
  }

  #create(template: RowTemplate): Row {
    const { adapter, scope } = this.settings;
    const row = new Row(template.plan, this.#context.owner, scope);
    row.template = template;
    if (adapter) {
      row.holder = this.#hook('createViewHolder', row);
      this.#hook('onCreateBinding', row);
    }
    return row;
  }

  #bind(row: Row, item: unknown, index: number, key: unknown, template: RowTemplate): Row {
    const context = this.#context;
    const showing = row.nextIndex >= 0;
    const untouched = !showing || context.pool?.()?.isUntouched(row);
    if (showing && this.settings.adapter) this.#hook('onRecycleBinding', row);
    row.bind(item, index, key, template);
    context.decorate(row);
    row.update();
    if (this.settings.adapter) this.#hook('onBindBinding', row, item, index);
    if (untouched) context.pool?.()?.remember(row);
    return row;
  }

  #hook(name: keyof RowAdapter, ...args: unknown[]): unknown {
    const hooks = this.settings.adapter as Record<string, ((...args: unknown[]) => unknown) | undefined>;
    return this.#context.owner.guard(name, () => hooks[name]?.(...args));
  }

  /** The row keeps its item and layout; its index or its extras may be new. */
  #keep(row: Row, index: number, template: RowTemplate): Row {
    const rebinds =
      !row.active ||
      template.extras !== row.template.extras ||
      template.render !== row.template.render ||
      template.variable !== row.template.variable;
    if (rebinds) row.bind(row.item, index, row.key, template);
    else row.keep(index, template);
    this.#context.decorate(row);
    if (rebinds) row.update();
    else row.executePendingBindings();
    return row;
  }
}
