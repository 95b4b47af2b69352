// Usage: node scripts/install.mjs [folder...]
// Installs the dependencies of the checkout, and of each named folder in it, unless they are there already.
import { execSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from './entries.mjs';

function readJson(...path) {
  return existsSync(join(...path)) ? JSON.parse(readFileSync(join(...path), 'utf8')) : undefined;
}

function isInstalled(folder) {
  const { dependencies, devDependencies } = readJson(folder, 'package.json');
  const locked = readJson(folder, 'package-lock.json')?.packages;
  return Object.keys({ ...dependencies, ...devDependencies }).every((name) => {
    const installed = readJson(folder, 'node_modules', name, 'package.json');
    return installed && installed.version === locked?.[`node_modules/${name}`]?.version;
  });
}

for (const name of ['.', ...process.argv.slice(2)]) {
  const cwd = join(root, name);
  if (isInstalled(cwd)) continue;
  console.log(`Installing dependencies in ${cwd}`);
  // No dependency needs its install script, and our own `prepare` would repeat the build that comes next.
  execSync('npm install --include=dev --ignore-scripts --no-audit --no-fund', { cwd, stdio: 'inherit' });
}
