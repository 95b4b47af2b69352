import { until } from '../../support/index.js';

export const part = (pager, name) => pager.shadowRoot.querySelector(`[part~=${name}]`);
export const parts = (pager, name) => [...pager.shadowRoot.querySelectorAll(`[part~=${name}]`)];
export const announced = (pager) => pager.shadowRoot.querySelector('[aria-live=polite]').textContent;

/** The pages that can be seen, from the start of the view, each with its distances from there to its two edges. */
export function pagesInView(pager) {
  const view = part(pager, 'pages').getBoundingClientRect();
  const vertical = pager.orientation === 'vertical';
  const rtl = getComputedStyle(pager).direction === 'rtl';
  return [...pager.querySelectorAll(':scope > :not(template, [slot])')]
    .map((page) => {
      const box = page.getBoundingClientRect();
      const start = vertical ? box.top - view.top : rtl ? view.right - box.right : box.left - view.left;
      return { page, start, end: start + (vertical ? box.height : box.width) };
    })
    .filter(({ start, end }) => end > 1.5 && start < (vertical ? view.height : view.width) - 1.5)
    .sort((a, b) => a.start - b.start);
}

/** Waits until a page is the current one and lies at the start of the view. */
export function arrivalAt(pager, index) {
  return until(() => {
    const [first] = pagesInView(pager);
    const atRest = !pager.shadowRoot.querySelector('.pulled');
    return atRest && pager.currentIndex === index && first?.page.tabIndex === 0 && Math.abs(first.start) <= 1;
  }, `page ${index}`);
}
