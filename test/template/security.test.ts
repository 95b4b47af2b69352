import { expect } from '@open-wc/testing';
import { ObservableField } from 'bind-elements';
import { captureErrors, type } from '../support/index.js';
import { show, tick } from '../support/mount.js';

const SCRIPT_URLS = [
  'javascript:f()',
  ' \tJaVa\nScRiPt:f()',
  '\x01java\rscript:f()',
  'vbscript:f()',
  'data:text/html,x',
  new URL('javascript:f()'),
  ['javascript:f()'],
];

describe('data stays data', () => {
  it('is never parsed as markup or as a binding', () => {
    const text = '<img src=x>@{1 + 1}';
    const { $ } = show('<p title="@{text}">@{text}</p>', { text });
    expect([$('p').title, $('p').textContent, $('img')]).to.eql([text, text, null]);
  });

  for (const markup of [
    '<a id="t" href="@{url}"></a>',
    '<a id="t" HREF="@{none}@{url}"></a>',
    '<a id="t" prop-href="@{url}"></a>',
    '<area id="t" href="@{url}">',
    '<iframe id="t" src="@{url}"></iframe>',
    '<iframe id="t" prop-src="@{url}"></iframe>',
    '<form id="t" action="@{url}"></form>',
    '<button id="t" formaction="@{url}"></button>',
    '<button id="t" prop-form-action="@{url}"></button>',
    '<object id="t" data="@{url}"></object>',
    '<embed id="t" src="@{url}">',
    '<svg><a id="t" href="@{url}"/></svg>',
    '<svg><a id="t" xlink:href="@{url}"/></svg>',
    '<svg><set id="t" to="@{url}"/></svg>',
    '<svg><animate id="t" values="a;@{url}"/></svg>',
  ]) {
    it(`refuses script URLs in ${markup}`, () => {
      const errors = captureErrors();
      for (const url of SCRIPT_URLS)
        expect(show(markup, { url, none: '' }).$('#t').getAttributeNames(), String(url)).to.eql(['id']);
      expect(errors.filter(({ message }) => message.startsWith('Refused a script URL'))).to.have.length(
        SCRIPT_URLS.length,
      );
    });
  }

  const DOCUMENT_TYPES =
    'image/svg+xml IMAGE/SVG+XML;base64 text/xml application/xml application/rss+xml text/xsl multipart/x-mixed-replace unknown/unknown */*';
  for (const markup of [
    '<a id="t" target="preview" href="@{url}"></a>',
    '<a id="t" prop-href="@{url}"></a>',
    '<a id="t" href="@{url}" download="@{null}"></a>',
    '<area id="t" href="@{url}">',
    '<form id="t" action="@{url}"></form>',
    '<button id="t" prop-form-action="@{url}"></button>',
    '<x-link id="t" href="@{url}"></x-link>',
    '<svg><a id="t" xlink:href="@{url}"/></svg>',
    '<svg><set id="t" to="@{url}"/></svg>',
  ]) {
    it(`refuses a data: URL that runs script when visited, in ${markup}`, () => {
      const errors = captureErrors();
      const types = DOCUMENT_TYPES.split(' ');
      for (const type of types) {
        expect(show(markup, { url: ` data: ${type},x` }).root.innerHTML, type).not.to.contain('data:');
      }
      expect(errors.filter(({ message }) => message.startsWith('Refused a script URL'))).to.have.length(types.length);
    });
  }

  it('allows data: URLs in pictures and downloads, and links to those that run nothing', () => {
    const svg = 'data:image/svg+xml,%3Csvg/%3E';
    for (const [markup, url] of [
      ['<img src="@{url}">', svg],
      ['<svg><image href="@{url}"/></svg>', svg],
      ['<x-icon src="@{url}"></x-icon>', svg],
      ['<a download="@{1}.svg" href="@{url}"></a>', svg],
      ['<a href="@{url}"></a>', 'data:text/csv,html+xml'],
      ['<a href="@{url}"></a>', 'data:application/vnd.openxmlformats-officedocument.spreadsheetml.sheet;base64,'],
    ]) {
      expect(show(markup, { url }).root.innerHTML).to.contain(url);
    }
  });

  for (const part of ['search', 'hash', 'pathname', 'host', 'hostname', 'port', 'username', 'password']) {
    it(`cannot become the ${part} of a script URL, but can of another`, () => {
      const errors = captureErrors();
      const hrefs = ['javascript:void(0)', 'javascript://a/b', 'data:text/html,a', 'https://example.com/'];
      const links = hrefs.map((href) => show(`<a href="${href}" prop-${part}="@{x}"></a>`, { x: '81' }).$('a'));
      expect(links.map((link, i) => link.href === hrefs[i])).to.eql([true, true, true, false]);
      expect(errors).to.have.length(3);
    });
  }

  it('drops the old URL when the new one is refused, and allows ordinary ones', async () => {
    captureErrors();
    const url = new ObservableField('/javascript:a');
    const { $ } = show('<a href="@{url}"></a><img src="@{image}"><x-link href="@{url}"></x-link>', {
      url,
      image: 'data:image/gif;base64,',
    });
    expect([$('a').getAttribute('href'), $('img').src]).to.eql(['/javascript:a', 'data:image/gif;base64,']);
    url.set('javascript:a');
    await tick();
    expect([$('a').hasAttribute('href'), $('x-link').hasAttribute('href')]).to.eql([false, false]);
  });

  it('checks the same text that it writes', () => {
    let calls = 0;
    const { $ } = show('<a prop-href="@{url}"></a>', { url: { toString: () => (calls++ ? 'javascript:f()' : '/ok') } });
    expect($('a').getAttribute('href')).to.equal('/ok');
  });

  for (const markup of [
    '<p onclick="@{x}"></p>',
    '<p ONFOCUSIN="@{x}"></p>',
    '<x-any onfocusin="@{x}"></x-any>',
    '<svg onload="@{x}"></svg>',
    '<p prop-onclick="@{x}"></p>',
    '<iframe srcdoc="@{x}"></iframe>',
    '<iframe prop-srcdoc="@{x}"></iframe>',
    '<p innerHTML="@{x}"></p>',
    '<p prop-inner-html="@{x}"></p>',
    '<p prop-inner-h-t-m-l="@{x}"></p>',
    '<p prop-outer-h-t-m-l="@{x}"></p>',
    '<x-any inner-h-t-m-l="@{x}"></x-any>',
    '<script type="text/plain">@{x}</script>',
    '<script type="text/plain" src="@{x}"></script>',
    '<script type="text/plain" unsafe-html="@{x}"></script>',
    '<style>@{x}</style>',
    '<svg><style>@{x}</style></svg>',
    '<style prop-text-content="@{x}"></style>',
    '<style items="@{[x]}"></style>',
    '<svg><style><template when="@{x}">@{x}</template></style></svg>',
    '<base href="@{x}">',
    '<meta http-equiv="refresh" content="@{x}">',
    '<a prop-protocol="@{x}"></a>',
    '<svg><set attributeName="@{x}"/></svg>',
    '<p prop-__proto__="@{x}"></p>',
    '<x-any constructor="@{x}"></x-any>',
  ]) {
    it(`refuses ${markup}`, () => {
      const errors = captureErrors();
      expect(show(markup, { x: 'payload' }).root.innerHTML).not.to.match(/payload|@\{/);
      expect(errors[0].message).to.match(/^Refused to bind/);
    });
  }

  it('cannot add declarations to a style', () => {
    const { root } = show('<p style="top: 1px; color: @{x}"></p><p style-color="@{x}"></p>', {
      x: 'red; position: fixed',
    });
    expect([...root.children].map(({ style }) => style.cssText)).to.eql(['top: 1px;', '']);
  });

  it('cannot reach a prototype by a computed name, in either direction', async () => {
    const errors = captureErrors();
    const { $ } = show('<p>@{o[key]}</p><input value="@={o[key].polluted}">', { o: {}, key: ['__proto__'] });
    $('input').focus();
    await type('x');
    expect([$('p').textContent, ({} as any).polluted]).to.eql(['', undefined]);
    expect(errors[0].message).to.contain('__proto__');
  });

  it('becomes markup only through unsafe-html', () => {
    expect(show('<p unsafe-html="@{x}"></p>', { x: '<b>@{1}</b>' }).$('b').textContent).to.equal('@{1}');
  });
});
