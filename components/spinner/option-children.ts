import { takesChildren } from '../base/takes-children.js';
import type { BindSpinner } from './spinner.js';

/**
 * The `<select>`, `<option>` and `<optgroup>` children that give a spinner its items. There are none if it has a `src`, an
 * item template, or any `items` but `own`, which were made from these children.
 */
export function optionChildren(host: BindSpinner, own?: unknown): Element[] {
  if (!takesChildren(host, undefined, own)) return [];
  return [...host.querySelectorAll(':scope > :is(select, option, optgroup):not([slot])')];
}
