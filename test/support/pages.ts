// Other people's pages, for an element to be put in. Each lasts until the test ends.
import { afterTest, stage } from './mount.js';

function nextEvent(target: EventTarget, type: string): Promise<Event> {
  return new Promise((resolve) => target.addEventListener(type, resolve, { once: true }));
}

async function useStyleSheet(href: string): Promise<void> {
  const link = Object.assign(document.createElement('link'), { rel: 'stylesheet', href });
  document.head.prepend(link);
  afterTest(() => link.remove());
  await nextEvent(link, 'load');
}

/** Adds Tailwind's CSS reset to the page, before any other styles. */
export function useTailwindPreflight(): Promise<void> {
  return useStyleSheet('/node_modules/tailwindcss/preflight.css');
}

/** Opens a Bootstrap modal around the markup, and returns the `.modal`, which has the class `show` while it is open. */
export async function openBootstrapModal(markup: string): Promise<HTMLElement> {
  const script = '/node_modules/bootstrap/dist/js/bootstrap.bundle.js';
  await Promise.all([import(script), useStyleSheet('/node_modules/bootstrap/dist/css/bootstrap.css')]);
  const element = stage(`
    <div class="modal" tabindex="-1" aria-label="Modal"><div class="modal-dialog modal-dialog-scrollable">
      <div class="modal-content"><div class="modal-body">${markup}</div></div>
    </div></div>`).querySelector<HTMLElement>('.modal')!;
  const modal = new (globalThis as any).bootstrap.Modal(element);
  const shown = nextEvent(element, 'shown.bs.modal');
  modal.show();
  await shown;
  afterTest(() => {
    modal.hide();
    modal.dispose();
  });
  return element;
}

/** Slots the markup into a shell whose scroller, 300 px tall, is in its shadow root. */
export function stageInShell(markup: string): { shell: HTMLElement; scroller: HTMLElement } {
  const shell = stage(`<div>${markup}</div>`).firstElementChild as HTMLElement;
  const root = shell.attachShadow({ mode: 'open' });
  root.innerHTML = '<div style="height: 300px; overflow: auto"><slot></slot></div>';
  return { shell, scroller: root.firstElementChild as HTMLElement };
}
