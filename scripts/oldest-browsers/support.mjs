// What MDN's compatibility data says of the oldest browsers that the README names.
import { createRequire } from 'node:module';

/** MDN's data. Each feature is an object with a `__compat` record, and its sub-features by name. */
export const mdn = createRequire(import.meta.url)('@mdn/browser-compat-data');

export const oldestBrowsers = { chrome: '135', firefox: '136', safari: '17.5' };

/** Features that any file may use, since a browser without one loses nothing that matters. */
export const harmlessIfMissing = new Set([
  // These switch off something that such a browser does not do.
  'overflow-anchor',
  'forced-color-adjust',
  // The scroll bar then shows.
  'scrollbar-width',
  // Safari has these on the devices that have a touch screen.
  'touchstart',
  'touchmove',
  'touchend',
  'touchcancel',
]);

/** The feature at a path under `parent`. A name such as `toString` finds only what the data itself has. */
export function lookUp(parent, ...path) {
  return path.reduce((data, name) => (data && Object.hasOwn(data, name) ? data[name] : undefined), parent);
}

/** Whether a version of MDN's, such as "16.4", "≤37", "preview" or false, is this one or an earlier one. */
function isReached(version, oldest) {
  const number = /[\d.]+/.exec(version)?.[0];
  return number !== undefined && number.localeCompare(oldest, 'en', { numeric: true }) <= 0;
}

/**
 * The oldest browsers that lack a feature, each as a phrase such as "Safari 17.5 (it came in 18)".
 * `prefixes` are the vendor prefixes with which the code uses the feature too.
 */
export function browsersWithout(feature, prefixes = []) {
  return Object.entries(oldestBrowsers).flatMap(([browser, oldest]) => {
    const spans = [feature.__compat.support[browser] ?? []]
      .flat()
      .filter(
        ({ flags, alternative_name, prefix }) => !flags && !alternative_name && (!prefix || prefixes.includes(prefix)),
      );
    const worksInOldest = spans.some(
      (span) => isReached(span.version_added, oldest) && !isReached(span.version_removed, oldest),
    );
    if (worksInOldest) return [];
    const later = spans.findLast(({ version_added }) => /^\d/.test(version_added) && !isReached(version_added, oldest));
    return `${mdn.browsers[browser].name} ${oldest}${later ? ` (it came in ${later.version_added})` : ''}`;
  });
}
