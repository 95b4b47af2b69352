// A page's classic scripts and ids can take over names of the window. Importing must not depend on any of them.
import { expect } from '@open-wc/testing';
import { until } from '../support/index.js';
import { stage } from '../support/mount.js';

const NAMES = 'navigation performance screen scheduler event external origin self parent frames length visualViewport';

const PAGES = {
  'objects of its own': NAMES.split(' ')
    .map((name) => `<script>var ${name} = {};</script>`)
    .join(''),
  'variables without a value': NAMES.split(' ')
    .map((name) => `<script>var ${name} = null;</script>`)
    .join(''),
  constants: '<script>const history = [], navigation = 1, sessionStorage = null;</script>',
  'an element': '<script>delete window.navigation;</script><nav id="navigation"></nav>',
};

describe("where a page has names of the window's", () => {
  for (const [name, markup] of Object.entries(PAGES)) {
    it(`as ${name}, the package loads`, async () => {
      const frame: any = stage('<iframe></iframe>').firstChild;
      frame.srcdoc = `<!doctype html>${markup}<script type="module">
        window.result = await import('${location.origin}/components/index.ts').then(() => 'loaded', String);
      </script>`;
      expect(await until(() => frame.contentWindow.result)).to.equal('loaded');
      expect(frame.contentWindow.customElements.get('bind-list')).to.be.a('function');
    });
  }
});
