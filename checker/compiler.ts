// Runs the project's own `tsc` command, since TypeScript 7 has no compiler API.
import { spawn } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join, resolve } from 'node:path';
import { UsageError } from './usage-error.js';

export interface Compiler {
  script: string;
  /** The major version, and the minor one in hundredths: 5.9 is 5.09. */
  version: number;
}

export interface Diagnostic {
  /** Absolute. A message about the options has no place. */
  path?: string;
  line: number;
  column: number;
  code: number;
  message: string;
}

const INSTALL = 'npm install --save-dev typescript';
/** Spares the compiler most of its garbage collections. */
const ROOM_FOR_YOUNG_OBJECTS = '--min-semi-space-size=64';
const DIAGNOSTIC = /^(?:(\S.*?)\((\d+),(\d+)\): )?error TS(\d+): (.*(?:\n .*)*)/gm;

/** The TypeScript that a module in one of the folders would import. */
export function findCompiler(folders: string[]): Compiler {
  for (const folder of folders) {
    let manifest: string;
    try {
      manifest = createRequire(join(folder, 'index.js')).resolve('typescript/package.json');
    } catch {
      continue;
    }
    const { version, bin } = JSON.parse(readFileSync(manifest, 'utf8'));
    const [major, minor] = version.split('.').map(Number);
    if (major < 5)
      throw new UsageError(`The check needs TypeScript 5 or later, not ${version}. Run: ${INSTALL}@latest`);
    return { script: join(dirname(manifest), bin.tsc ?? Object.values(bin)[0]), version: major + minor / 100 };
  }
  throw new UsageError(`The check needs TypeScript, which this project does not have. Run: ${INSTALL}`);
}

/** Resolves to everything that the command prints. */
export function runCompiler({ script }: Compiler, cwd: string, args: string[]): Promise<string> {
  const child = spawn(process.execPath, [ROOM_FOR_YOUNG_OBJECTS, script, ...args], {
    cwd,
    stdio: ['ignore', 'pipe', 'pipe'],
  });
  const stop = (): boolean => child.kill();
  process.on('exit', stop);
  let output = '';
  for (const stream of [child.stdout, child.stderr]) stream.setEncoding('utf8').on('data', (text) => (output += text));
  return new Promise((done, fail) => {
    child.on('error', fail).on('close', () => {
      process.off('exit', stop);
      done(output.replaceAll('\r\n', '\n'));
    });
  });
}

export function parseDiagnostics(output: string, cwd: string): Diagnostic[] {
  return [...output.matchAll(DIAGNOSTIC)].map(([, file, line, column, code, message]) => ({
    path: file && resolve(cwd, file),
    line: Number(line),
    column: Number(column),
    code: Number(code),
    message,
  }));
}
