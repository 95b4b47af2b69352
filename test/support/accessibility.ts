import { executeServerCommand } from '@web/test-runner-commands';
import type axeCore from 'axe-core';

/** Fails with every finding that axe has for the element and what is in it. */
export async function expectAccessible(element: Element, options: axeCore.RunOptions = {}): Promise<void> {
  await import('axe-core/axe.min.js');
  const { axe } = globalThis as unknown as { axe: typeof axeCore };
  const { violations } = await axe.run(element, { resultTypes: ['violations'], ...options });
  const findings = violations.flatMap(({ id, nodes }) =>
    nodes.map((node) => `${id}: ${node.html}\n${node.failureSummary}`),
  );
  if (findings.length > 0) throw new Error(`axe found:\n${findings.join('\n\n')}`);
}

/**
 * The nodes with this role in the browser's own accessibility tree. Each has its `name`, `description`, `value` and
 * properties such as `focused` and `invalid`. Needs `skipUnless(this, 'a11y-tree')`.
 */
export async function accessibleNodes(role: string): Promise<Record<string, any>[]> {
  const { nodes } = await executeServerCommand<any, void>('accessibility-tree');
  const nameOf = ({ backendDOMNodeId }) =>
    nodes.find((node) => node.backendDOMNodeId === backendDOMNodeId)?.name?.value;
  return nodes
    .filter((node) => !node.ignored && node.role?.value === role)
    .map(({ name, description, value, properties }) => ({
      name: name?.value ?? '',
      description: description?.value ?? '',
      value: value?.value ?? '',
      ...Object.fromEntries(
        properties.map(({ name, value }) => [name, value.relatedNodes?.map(nameOf) ?? value.value]),
      ),
    }));
}

let emulating = false;

/**
 * Emulates media features until the test ends, such as `{ 'forced-colors': 'active' }`, `prefers-color-scheme` or
 * `prefers-reduced-motion`. Needs `skipUnless(this, 'media')`.
 */
export async function emulateMediaFeatures(values: Record<string, string>): Promise<void> {
  const features = Object.entries(values).map(([name, value]) => ({ name, value }));
  emulating = features.length > 0;
  await executeServerCommand('media-features', { features });
}

afterEach(async () => {
  if (emulating) await emulateMediaFeatures({});
});
