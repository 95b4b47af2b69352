// For each subcommand and flag of the `bind-elements` command, a use that shows that it works.
import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { read, root } from '../../scripts/entries.mjs';
import { makeProject, OPTIONS } from '../checker/project.mjs';

const { bin, version } = JSON.parse(read('package.json'));

const project = makeProject(
  {
    'typed.html': `<bind-view variables-type="import('model').Model"><template>@{nmae}</template></bind-view>`,
    'untyped.html': '<bind-view><template>@{name}</template></bind-view>',
    'model.ts': 'export interface Model { name: string }',
    'other.json': { compilerOptions: { ...OPTIONS, paths: { model: ['./model.ts'] } } },
  },
  6,
);

const outputs = new Map();

/** What the command prints. A check takes seconds, so the uses share their runs. */
function output(args, input) {
  if (!outputs.has(args)) {
    const command = [join(root, bin['bind-elements']), ...args.split(' ')];
    outputs.set(args, spawnSync(process.execPath, command, { cwd: project, input, encoding: 'utf8' }).stdout);
  }
  return outputs.get(args);
}

const short = () => output('check -p other.json');
const long = () => output('check --project other.json --strict --json');
/** Only other.json leads to the type, without which the misspelt name is not found. */
const usesOtherProject = (text) => text.includes("Did you mean 'name'");
const request = JSON.stringify({ jsonrpc: '2.0', id: 1, method: 'initialize', params: {} });

const USES = {
  check: () => short().includes('typed.html'),
  'content-mapper': () =>
    output('content-mapper', `Content-Length: ${request.length}\r\n\r\n${request}`).includes('"result"'),
  '-p': () => usesOtherProject(short()),
  '--project': () => usesOtherProject(long()),
  '--strict': () => long().includes('untyped.html') && !short().includes('untyped.html'),
  '--json': () => long().startsWith('{') && JSON.parse(long()).errors.length > 0,
  '-h': () => output('-h').startsWith('Usage:'),
  '--help': () => output('--help').startsWith('Usage:'),
  '-v': () => output('-v').trim() === version,
  '--version': () => output('--version').trim() === version,
};

export function worksInCommand(name) {
  if (!USES[name]) throw new Error(`Add a use of "${name}" to test/release/command.mjs.`);
  return USES[name]();
}
