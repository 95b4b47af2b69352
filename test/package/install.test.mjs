// The package as users get it: installed outside the checkout, from a tarball and from a git URL.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, readFileSync, symlinkSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { before, describe, test } from 'node:test';
import { pathToFileURL } from 'node:url';
import Ajv from 'ajv';
import { build } from 'esbuild';
import { entries, frameworkEntries, root } from '../../scripts/entries.mjs';
import { expectTexts, temporaryFolder, visit, writeAll } from '../support/site.mjs';

function run(cwd, command, ...args) {
  const { status, stdout, stderr } = spawnSync(command, args, { cwd, encoding: 'utf8' });
  assert.equal(status, 0, `${command} ${args.join(' ')}\n${stdout}${stderr}`);
  return stdout;
}

const packed = temporaryFolder();
run(root, 'npm', 'pack', '--ignore-scripts', '--pack-destination', packed);
const tarball = join(packed, `bind-elements-${JSON.parse(readFileSync(join(root, 'package.json'))).version}.tgz`);

/** A repository of the working tree, so that uncommitted changes are tested too. It has no dist/. */
function gitUrl() {
  const repository = temporaryFolder();
  for (const path of run(root, 'git', 'ls-files', '-z', '-co', '--exclude-standard').split('\0')) {
    if (path && existsSync(join(root, path))) cpSync(join(root, path), join(repository, path));
  }
  const git = (...args) => run(repository, 'git', '-c', 'user.name=test', '-c', 'user.email=test@invalid', ...args);
  git('init');
  git('add', '.');
  git('commit', '-m', 'Snapshot');
  return `git+${pathToFileURL(repository)}`;
}

const list = `<bind-list items='["a", "b"]'><template slot="item"><p>@{item}</p></template></bind-list>`;
const page = (...scripts) =>
  `<!doctype html>${scripts.map((src) => `<script type="module" src="${src}"></script>`).join('')}${list}`;
const BUNDLE = 'node_modules/bind-elements/dist/bind-elements.min.js';

for (const [origin, specifier] of Object.entries({ 'npm pack': () => tarball, 'a git URL': gitUrl })) {
  describe(`installed from ${origin}`, () => {
    const app = temporaryFolder();

    async function bundle(contents) {
      await build({
        stdin: { contents, resolveDir: app },
        bundle: true,
        minify: true,
        format: 'esm',
        outfile: join(app, 'app.js'),
      });
      return readFileSync(join(app, 'app.js'), 'utf8');
    }

    async function expectList(scripts, check) {
      writeAll(app, { 'index.html': page(...scripts) });
      await visit(app, '', async (tab) => {
        await expectTexts(tab, 'p', ['a', 'b']);
        await check?.(tab);
      });
    }

    before(() => {
      writeAll(app, { 'package.json': '{ "type": "module" }' });
      run(app, 'npm', 'install', '--no-audit', '--no-fund', specifier());
    });

    test('renders a list through one script tag', () => expectList([BUNDLE]));

    test('renders a list through a bundler, which keeps the registration', async () => {
      await bundle(`import 'bind-elements';`);
      await expectList(['app.js']);
    });

    test('can be loaded twice', async () => {
      await bundle(`import 'bind-elements';`);
      await expectList([BUNDLE, `${BUNDLE}?again`, 'app.js']);
    });

    test('brings in no other tag with one', async () => {
      const marks = {
        list: 'stick-to-end',
        pager: 'offscreen-limit',
        spinner: 'item-drop-down-layout',
        view: '"the template"',
      };
      for (const name of Object.keys(marks)) {
        const code = await bundle(`import 'bind-elements/${name}';`);
        assert.deepEqual(
          Object.keys(marks).filter((other) => code.includes(marks[other])),
          [name],
        );
      }
      await bundle(`import 'bind-elements/list';`);
      await expectList(['app.js'], async (tab) =>
        assert.equal(await tab.evaluate(() => !!customElements.get('bind-pager')), false),
      );
    });

    test('has entries that all import in Node', () => {
      for (const name of [
        ...Object.keys(entries).filter((name) => !frameworkEntries[name]),
        'bind-elements/dist/bind-elements.min.js',
        'bind-elements/types/react',
      ]) {
        run(app, process.execPath, '--input-type=module', '-e', `import '${name}';`);
      }
    });

    test('brings no framework, and has entries for React and Vue that import in Node once those are there', () => {
      const { peerDependencies, devDependencies } = JSON.parse(readFileSync(join(root, 'package.json')));
      const peers = Object.keys(peerDependencies);
      assert.deepEqual(
        peers.filter((name) => existsSync(join(app, 'node_modules', name))),
        [],
      );
      run(app, 'npm', 'install', '--no-audit', '--no-fund', ...peers.map((name) => `${name}@${devDependencies[name]}`));
      for (const name of Object.keys(frameworkEntries)) {
        run(app, process.execPath, '--input-type=module', '-e', `import '${name}';`);
      }
    });

    test('has a command that checks templates, and brings no library for it', () => {
      const cities = `<bind-list items='[{ "name": "Oslo" }]'><template>@{item.nmae}</template></bind-list>`;
      writeAll(app, { 'cities.html': cities });
      const check = () =>
        spawnSync('npx', ['--no', 'bind-elements', 'check', 'cities.html'], { cwd: app, encoding: 'utf8' });
      assert.match(check().stderr, /npm install --save-dev typescript/);
      symlinkSync(join(root, 'node_modules/typescript'), join(app, 'node_modules/typescript'), 'junction');
      const { status, stdout } = check();
      assert.match(stdout, /^cities.html:1:58 - error: Property 'nmae' does not exist .* Did you mean 'name'\?$/m);
      assert.equal(status, 1);
      assert.equal(existsSync(join(app, 'node_modules/parse5')), false);
    });

    test('has types through which items flow', () => {
      cpSync(join(import.meta.dirname, 'types.ts'), join(app, 'types.ts'));
      const options = '--noEmit --strict --target es2022 --module nodenext types.ts'.split(' ');
      run(app, process.execPath, join(root, 'node_modules/typescript/bin/tsc'), ...options);
    });
  });
}

test('the types of every entry compile with the oldest TypeScript that we name, without skipLibCheck', () => {
  const app = temporaryFolder();
  const names = [...Object.keys(entries), 'bind-elements/types/react', 'bind-elements/types/vue'];
  writeAll(app, {
    'package.json': { type: 'module' },
    'entries.ts': names.map((name) => `import '${name}';`).join(''),
    'types.ts': readFileSync(join(import.meta.dirname, 'types.ts')),
  });
  mkdirSync(join(app, 'node_modules'));
  symlinkSync(root, join(app, 'node_modules/bind-elements'), 'junction');
  const options = '--noEmit --strict --skipDefaultLibCheck --target es2022 --module nodenext entries.ts types.ts'.split(
    ' ',
  );
  run(app, process.execPath, join(import.meta.dirname, 'node_modules/typescript-oldest/bin/tsc'), ...options);
});

test('publint and are-the-types-wrong find nothing', () => {
  run(import.meta.dirname, 'npx', 'publint', '--strict', tarball);
  run(import.meta.dirname, 'npx', 'attw', '--profile', 'esm-only', tarball);
});

test('the manifest fits its schema, and VS Code gets the same tags', () => {
  const read = (name) => JSON.parse(readFileSync(join(root, 'dist', name)));
  const validate = new Ajv({ strict: false }).compile(
    createRequire(import.meta.url)('custom-elements-manifest/schema.json'),
  );
  assert.ok(validate(read('custom-elements.json')), JSON.stringify(validate.errors));
  const { tags } = read('vscode.html-custom-data.json');
  assert.deepEqual(
    tags.map(({ name }) => name),
    ['bind-list', 'bind-pager', 'bind-spinner', 'bind-view'],
  );
  assert.deepEqual(
    tags[0].attributes.find(({ name }) => name === 'layout').values.map(({ name }) => name),
    ['linear', 'grid', 'staggered', 'table'],
  );
});
