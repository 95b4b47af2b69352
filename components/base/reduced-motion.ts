import { supplied } from '../../src/template/supplied.js';

export function prefersReducedMotion(): boolean {
  return supplied(window).matchMedia('(prefers-reduced-motion: reduce)').matches;
}
