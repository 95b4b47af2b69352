import { flush, runInOwnMicrotask } from '../../../../src/template/scheduler.js';

/** Work that reads the layout and writes to the DOM by turns. It starts with reading, and yields after each turn. */
export type LayoutTask = Generator<void, void>;

/** By whoever asked, the function that starts its task. */
const requested = new Map<object, () => LayoutTask>();

/**
 * Runs a task in the next microtask, once however often `owner` asks. All tasks take each turn together, so that the
 * browser lays the page out once for each turn, and not once for each task.
 */
export function requestLayoutTask(owner: object, start: () => LayoutTask): void {
  if (requested.size === 0) queueMicrotask(() => runInOwnMicrotask(runTasks));
  requested.set(owner, start);
}

export function cancelLayoutTask(owner: object): void {
  requested.delete(owner);
}

function runTasks(): void {
  while (requested.size > 0) {
    flush();
    let tasks = [...requested.values()].map((start) => start());
    requested.clear();
    while (tasks.length > 0) tasks = tasks.filter((task) => !task.next().done);
    // A task may have asked for an update, which asks for the task again.
    flush();
  }
}
