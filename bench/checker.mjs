// Usage: node bench/checker.mjs [5|6|7...]
// Times `bind-elements check` on 200 pages beside `tsc` alone on the same project. Needs `npm run test:checker` once.
import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { COMMAND, makeProject, OPTIONS, TYPESCRIPT } from '../test/checker/project.mjs';

const PAGES = 200;
const ROUNDS = 3;

/** The less `tsc` alone has to do, the worse the ratio. */
const PROJECTS = {
  '200 models': { modules: PAGES, skipLibCheck: false },
  '200 models, skipLibCheck': { modules: PAGES, skipLibCheck: true },
  '1 model, skipLibCheck': { modules: 1, skipLibCheck: true },
};

const model = (id) => `
import { computed, ObservableField, ObservableList, type BindView } from 'bind-elements';

export interface Order${id} { id: number; customer: { name: string; city?: string }; cents: number; paid: boolean; tags: string[] }

export class Model${id} {
  readonly query = new ObservableField('');
  readonly chosen = new ObservableField<Order${id} | null>(null);
  readonly orders = new ObservableList<Order${id}>();
  readonly shown = this.orders.filtered((order) => order.customer.name.includes(this.query.get()));
  readonly total = computed(() => this.shown.reduce((sum, order) => sum + order.cents, 0));

  money(cents: number): string {
    return (cents / 100).toFixed(2);
  }

  remove(order: Order${id}): void {
    this.orders.remove(order);
    if (this.chosen.get() === order) this.chosen.set(null);
  }
}

document.querySelector<BindView>('bind-view')!.variables = new Model${id}();
`;

const page = (id, module) => `<!doctype html>
<title>Orders ${id}</title>
<script type="module" src="model-${module}.js"></script>
<bind-view variables-type="import('./model-${module}.js').Model${module}">
  <template>
    <input type="search" value="@={query}" aria-label="Search">
    <bind-list items="@{shown}" layout="linear" selection="single" selected-item="@={chosen}">
      <template slot="item" as="order">
        <div class-paid="@{order.paid}">
          <b>@{index + 1}. @{order.customer.name}</b> @{order.customer.city, default=Nowhere} @{money(order.cents)}
          <ul items="@{order.tags}"><template slot="item"><li>@{item.toUpperCase()}</li></template></ul>
          <button on-click="@{() => remove(order)}">Remove</button>
        </div>
      </template>
      <template slot="empty">Nothing matches @{query}</template>
    </bind-list>
    <template when="@{shown.length > 0}"><p>@{shown.length} orders, @{money(total)} in all</p></template>
  </template>
</bind-view>
`;

function seconds(cwd, ...args) {
  const start = performance.now();
  const { status, stdout, stderr } = spawnSync(process.execPath, args, { cwd, encoding: 'utf8' });
  if (status !== 0) throw new Error(stdout + stderr);
  return (performance.now() - start) / 1000;
}

const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

for (const version of process.argv.length > 2 ? process.argv.slice(2) : Object.keys(TYPESCRIPT)) {
  for (const [project, { modules, skipLibCheck }] of Object.entries(PROJECTS)) {
    const files = { 'tsconfig.json': { compilerOptions: { ...OPTIONS, skipLibCheck } } };
    for (let id = 0; id < PAGES; id++) {
      files[`src/page-${id}.html`] = page(id, id % modules);
      files[`src/model-${id % modules}.ts`] = model(id % modules);
    }
    const folder = makeProject(files, version);
    const rounds = Array.from({ length: ROUNDS }, () => ({
      alone: seconds(folder, join(TYPESCRIPT[version], 'bin/tsc')),
      check: seconds(folder, COMMAND, 'check', '--strict', 'src/**/*.html'),
    }));
    const [alone, check] = ['alone', 'check'].map((name) => median(rounds.map((round) => round[name])));
    const figures = `tsc ${alone.toFixed(2)} s, check ${check.toFixed(2)} s, ${(check / alone).toFixed(2)}x`;
    console.log(`TypeScript ${version}, ${project}: ${figures}`);
  }
}
