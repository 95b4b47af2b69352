import { cpSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { root } from '../../scripts/entries.mjs';

/** npm copied the package when it installed it in this project, and that copy may be old. */
export function refreshCopy(project) {
  const copy = join(project, 'node_modules/bind-elements');
  rmSync(join(copy, 'dist'), { recursive: true, force: true });
  for (const path of ['dist', 'package.json']) cpSync(join(root, path), join(copy, path), { recursive: true });
}
