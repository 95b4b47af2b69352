// When the page was painted, by the browser's own records.

/** The ms from the start of the navigation after which a page has failed. */
export const DEADLINE = 20_000;

/** A moment in ms from the start of the navigation, with the gzipped bytes of the scripts that had arrived by then. */
export function moment(time) {
  const bytes = performance
    .getEntriesByType('resource')
    .filter(({ name, responseEnd }) => name.endsWith('.js') && responseEnd <= time)
    .reduce((sum, { encodedBodySize }) => sum + encodedBodySize, 0);
  if (bytes === 0) throw new Error('Content was painted before any script had arrived.');
  return { time, bytes };
}

/** Resolves to the moment of the first contentful paint. It does not poll, which would slow a page that still loads. */
export async function firstContent() {
  const { startTime } = await new Promise((resolve, reject) => {
    new PerformanceObserver((entries) => {
      entries.getEntriesByName('first-contentful-paint').forEach(resolve);
    }).observe({ type: 'paint', buffered: true });
    setTimeout(() => reject(new Error('Nothing was painted.')), DEADLINE - performance.now());
  });
  return moment(startTime);
}
