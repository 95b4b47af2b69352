// All that we use of Vue beyond its documented API, which has no equivalent for these. Should a version of Vue lack a
// member of the instance, each function says what is lost.
import { getCurrentInstance, hasInjectionContext, inject, ssrContextKey } from 'vue';

interface Instance {
  update?(): void;
  suspense?: unknown;
  vnode?: { el?: unknown };
}

const currentInstance = (): Instance => getCurrentInstance() as Instance;

/** `useSSRContext` reads the same, but warns in a browser. */
export function isOnServer(): boolean {
  return hasInjectionContext() && !!inject(ssrContextKey, null);
}

/** For `setup`, in which only a component that is being hydrated has its element. Without this, hydration mismatches. */
export function isHydrating(): boolean {
  return !!currentInstance().vnode?.el;
}

/** For `setup`. Without this, new rows are empty while that `<Suspense>` is pending. */
export function isInSuspense(): boolean {
  return !!currentInstance().suspense;
}

/**
 * For `setup`. Gives a function that renders the component before it returns. Without this, rows are rendered a tick
 * later and measured again, which is too late only for a call of `print()`.
 */
export function useRenderNow(): () => void {
  const instance = currentInstance();
  return () => instance.update?.();
}
