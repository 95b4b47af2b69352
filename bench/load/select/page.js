// The tag is in page.html, so a contestant is only its imports.
import { range } from '../../page-tools.js';
import { firstContent } from '../paints.js';
import { expectTexts } from '../screen.js';

export function drive() {
  const spinner = document.querySelector('bind-spinner');
  spinner.items = range(1000).map((id) => ({ id, name: `City ${id}` }));
  spinner.value = 700;

  return {
    async moments() {
      const first = await firstContent();
      expectTexts(spinner, '.city', ['City 700']);
      if (!spinner.shadowRoot.querySelector('[part~=input]')) throw new Error('The spinner has no search field.');
      return { first };
    },
  };
}
