import { readFileSync } from 'node:fs';
import { constants } from 'node:os';
import { parseArgs } from 'node:util';
import { check } from './check.js';
import { serveContentMapper } from './content-mapper.js';
import { asJson, asText } from './report.js';
import { UsageError } from './usage-error.js';

const HELP = `Usage: bind-elements check [options] [files, folders or globs]

Checks the templates in HTML pages, and layout\`…\` in scripts, with the project's TypeScript.
With no path, it checks the current folder.

Options:
  -p, --project <path>  The tsconfig to use, in place of the nearest one to each file
      --strict          Fail on templates that have no type
      --json            Print the result as JSON
  -h, --help            Show this text
  -v, --version         Show the version

Types come from the page:
  <bind-view variables-type="import('./model.js').Model">
  <bind-list item-type="import('./model.js').City">

The exit code is 0 if all is well, 1 if a template has a fault, and 2 if the check could not be made.`;

const SEE_HELP = 'See bind-elements --help.';
const OPTIONS = {
  project: { type: 'string', short: 'p' },
  strict: { type: 'boolean' },
  json: { type: 'boolean' },
  help: { type: 'boolean', short: 'h' },
  version: { type: 'boolean', short: 'v' },
} as const;

function readArguments(): ReturnType<typeof parseArgs<{ options: typeof OPTIONS; allowPositionals: true }>> {
  try {
    return parseArgs({ options: OPTIONS, allowPositionals: true });
  } catch (error) {
    throw new UsageError(`${(error as Error).message.split(/\.\s/)[0]}. ${SEE_HELP}`);
  }
}

/** Resolves to the exit code. */
async function main(): Promise<number> {
  const { values, positionals } = readArguments();
  const [command, ...paths] = positionals;
  if (values.help) {
    console.log(HELP);
  } else if (values.version) {
    console.log(JSON.parse(readFileSync(new URL('../../package.json', import.meta.url), 'utf8')).version);
  } else if (command === 'content-mapper') {
    await serveContentMapper();
  } else if (command === 'check') {
    const result = await check({ ...values, paths: paths.length > 0 ? paths : ['.'] });
    const coloured = !!process.stdout.isTTY && process.stdout.hasColors();
    if (values.json) console.log(asJson(result));
    else if (result.files > 0) console.log(asText(result, coloured));
    for (const failure of result.failures) console.error(`bind-elements: ${failure}`);
    return result.failures.length > 0 ? 2 : Number(result.findings.length > 0);
  } else {
    throw new UsageError(command ? `Unknown command '${command}'. ${SEE_HELP}` : `Name a command.\n\n${HELP}`);
  }
  return 0;
}

// Ending through `exit` removes the temporary files.
for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP'] as const) {
  process.on(signal, () => process.exit(128 + constants.signals[signal]));
}

try {
  process.exitCode = await main();
} catch (error) {
  console.error(error instanceof UsageError ? `bind-elements: ${error.message}` : error);
  process.exitCode = 2;
}
