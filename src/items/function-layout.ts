import type { Shape } from '../template/analyse.js';
import { boxContent } from '../template/content.js';
import type { Part, PartSpec } from '../template/part.js';
import { Plan } from '../template/plan.js';
import { renderResult } from './result-renderer.js';
import type { Row } from './row.js';

const plans: Partial<Record<Shape, Plan>> = {};

/** The plan that all function layouts share. The content is swapped when a row's function changes. */
export function functionPlan(shape: Shape): Plan {
  if (plans[shape]) return plans[shape];
  const content = document.createElement('template').content;
  if (shape === 'boxed') boxContent(content);
  const end = new Comment();
  (content.firstElementChild ?? content).append(new Comment(), end);
  return (plans[shape] = new Plan(content, [{ node: end, spec }]));
}

const spec: PartSpec = {
  source: 'the layout function',
  // Rendering counts as reading, because directives call back into the layout's code.
  read(part: Part) {
    const row = part.view as Row;
    const variables = {};
    for (const name of new Set([...row.names(), 'selected'])) {
      Object.defineProperty(variables, name, { enumerable: true, get: () => row.lookup(name) });
    }
    const show = (result: unknown): void => {
      part.dependant = renderResult(result, part.node.parentNode!, part.node as ChildNode) || undefined;
    };
    try {
      show(row.template.render!(variables as never));
    } catch (error) {
      show(null);
      throw error;
    }
  },
  write() {},
};
