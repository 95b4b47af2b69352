// The tag is in page.html, so a contestant is only its imports.
import { range } from '../../page-tools.js';
import { firstContent } from '../paints.js';
import { expectTexts } from '../screen.js';

export function drive() {
  const pager = document.querySelector('bind-pager');
  pager.items = range(20).map((id) => ({ id, name: `Offer ${id}` }));

  return {
    async moments() {
      const first = await firstContent();
      expectTexts(pager, '.slide', ['Offer 0', 'Offer 1', 'Offer 2']);
      if (!pager.shadowRoot.querySelector('[part~=next]')?.checkVisibility())
        throw new Error('The pager has no arrow.');
      return { first };
    },
  };
}
