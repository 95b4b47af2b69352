// All that we use of Vue beyond its documented API, which has no equivalent for these. Check each with a new Vue.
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

/** For `setup`, in which only a component that is being hydrated has its element. */
export function isHydrating(): boolean {
  return !!currentInstance().vnode?.el;
}

/** For `setup`. Whether there is a `<Suspense>` around the component. */
export function isInSuspense(): boolean {
  return !!currentInstance().suspense;
}

/** For `setup`. Gives a function that renders the component before it returns, as measuring and printing need. */
export function useRenderNow(): () => void {
  const instance = currentInstance();
  return () => instance.update?.();
}
