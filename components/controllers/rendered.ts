import type { ReactiveElement } from 'lit';
import { flush } from '../../src/template/scheduler.js';

/** Resolves when the bindings in an element, and our elements among its rows, are up to date. */
export async function rendered(host: ReactiveElement): Promise<boolean> {
  flush();
  for (const inner of host.querySelectorAll<ReactiveElement>('bind-list, bind-pager, bind-spinner, bind-view')) {
    if (inner.isUpdatePending && inner.isConnected) await inner.updateComplete;
  }
  return host.isUpdatePending && host.isConnected ? host.updateComplete : true;
}
