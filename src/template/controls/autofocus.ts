import { adapters } from '../adapters.js';
import { controlHooks } from '../control-hooks.js';
import type { Part } from '../part.js';
import type { Variables } from '../variables.js';
import { whenInPage } from './in-page.js';
import { noteChanges, noteRow, scrolledIn } from './scrolled-in.js';

/** `autofocus="@{…}"` focuses its element when the value turns true, or when the element appears with it true. */
export function registerAutofocus(): void {
  controlHooks.rendering = noteChanges;
  adapters.addBuiltIn({
    attributes: ['autofocus'],
    prepare() {
      // Only now, so that the rows of a page without any such binding cost nothing.
      controlHooks.rowShown = noteRow;
      return write;
    },
  });
}

/** The part's state is whether the value is true. */
function write(part: Part, [value]: unknown[]): void {
  const element = part.node as HTMLElement & { updateComplete?: Promise<unknown> };
  if (!!value === part.state) return;
  part.state = !!value;
  // A dialog looks for the attribute. But a browser may focus what is inserted with it, so a row gets it later.
  if (!value || !part.view.owner.element) element.toggleAttribute('autofocus', !!value);
  if (!value) return;
  part.dependant = { stop: () => forgetIfRecycled(part), dispose() {} };
  whenInPage(part, () => {
    if (!part.state) return;
    element.toggleAttribute('autofocus', true);
    if (isWithin(part.view, (view) => scrolledIn.has(view))) return;
    // A custom element may have nothing to focus until it has rendered.
    if (element.updateComplete) void element.updateComplete.then(() => part.state && element.focus());
    else element.focus();
  });
}

/** A recycled row starts afresh with its next item. One whose list merely leaves the page, or is moved, does not. */
function forgetIfRecycled(part: Part): void {
  if (isWithin(part.view, (view) => 'nextIndex' in view && view.nextIndex === -1)) write(part, [false]);
}

function isWithin(view: Variables | undefined, test: (view: Variables) => boolean): boolean {
  return !!view && (test(view) || isWithin(view.parent, test));
}
