import { expect } from '@open-wc/testing';
import { click, press, type, until } from '../../support/index.js';
import { frames, mount, range, record, stage } from '../../support/mount.js';
import { openBootstrapModal, stageInShell, useTailwindPreflight } from '../../support/pages.js';
import { active, cities, option, options, part, spinnerWith } from './harness.js';

const SPINNER = `<bind-spinner aria-label="Letter" items='["a", "b", "c"]'></bind-spinner>`;

async function spinnerIn(root) {
  const spinner = root.querySelector('bind-spinner');
  await spinner.updateComplete;
  return spinner;
}

function isAtControl(spinner) {
  const [control, popup] = ['control', 'popup'].map((name) => part(spinner, name).getBoundingClientRect());
  const gap = Math.max(popup.top - control.bottom, control.top - popup.bottom);
  return gap > 0 && gap < 8 && Math.abs(popup.left - control.left) < 2 && popup.height > 20;
}

describe('<bind-spinner> in a page that is not ours', () => {
  for (const mode of ['', 'searchable', 'multiple']) {
    it(`keeps the Escape that closes it from a Bootstrap modal (${mode || 'plain'})`, async () => {
      const modal = await openBootstrapModal(SPINNER.replace('>', ` ${mode}>`));
      const spinner = await spinnerIn(modal);
      await click(spinner);
      await until(() => isAtControl(spinner));
      await click(option(spinner, 'b'));
      await press('ArrowDown', 'Escape');
      expect([spinner.value, spinner.open, modal.classList.contains('show')]).to.eql(['b', false, true]);
      await press('Escape');
      await until(() => !modal.classList.contains('show'));
    });
  }

  it('lets only the keys that it has no use for reach the page', async () => {
    const spinner = await spinnerWith();
    const keys = record(spinner.form, 'keydown', ({ key }) => key);
    spinner.focus();
    await press('Escape', 'ArrowDown', 'l', 'End', 'F2', 'Enter', 'Tab');
    expect(keys).to.eql(['Escape', 'F2', 'Tab']);
  });

  const PREFLIGHT = '/node_modules/tailwindcss/preflight.css';
  const ROOMY = '.roomy { padding: 21px } .tight { padding: 0 }';
  for (const [name, useReset] of Object.entries({
    "Tailwind's preflight": () => useTailwindPreflight().then(() => stage(`<style>${ROOMY}</style>`)),
    "Tailwind's layers": async () => {
      const preflight = await (await fetch(PREFLIGHT)).text();
      stage(`<style>@layer theme, base, utilities; @layer base { ${preflight} } @layer utilities { ${ROOMY} }</style>`);
    },
    'a reset by tag names': () => stage(`<style>${ROOMY} div, p { margin: 0; padding: 0; border: 0 }</style>`),
    'no reset, and classes in a layer': () => stage(`<style>@layer mine { ${ROOMY} }</style>`),
  })) {
    it(`keeps its padding under ${name}, unless a class says otherwise`, async () => {
      await useReset();
      const spinner = await mount(
        `<bind-spinner open value="plain" items='["plain", "roomy", "tight"]' style="font-size: 20px">
          <template slot="item"><p class="@{item}">@{item}</p></template></bind-spinner>`,
      );
      const paddings = options(spinner).map((text) => getComputedStyle(option(spinner, text)).paddingLeft);
      expect(paddings).to.eql(['15px', '21px', '0px']);
      expect(parseFloat(getComputedStyle(option(spinner, 'plain'), '::after').width)).to.be.above(10);
    });
  }

  for (const style of ['', 'translate: 50px 20px', 'scale: 0.6', 'zoom: 1.5', 'position: sticky; top: -40px']) {
    it(`stays at its control while a shell scrolls, inside { ${style} }`, async () => {
      const { shell, scroller } = stageInShell(
        `<div style="height: 2000px"><div style="padding: 100px 30px 0; ${style}">${SPINNER}</div></div>`,
      );
      const spinner = await spinnerIn(shell);
      spinner.focus();
      await press('Enter');
      expect(isAtControl(spinner)).to.equal(true);
      scroller.scrollTop = 70;
      await frames();
      expect([spinner.open, isAtControl(spinner)]).to.eql([true, true]);
    });
  }

  it('follows a control that the layout moves or widens', async () => {
    const spinner = await spinnerWith('open');
    spinner.form.style.margin = '90px';
    spinner.style.width = '333px';
    await until(() => isAtControl(spinner) && part(spinner, 'popup').offsetWidth === 333);
  });

  it('closes when its control leaves a pane or the window, and comes back into view for a key', async () => {
    const { shell, scroller } = stageInShell(`<div style="height: 2000px">${SPINNER}</div>`);
    shell.style.margin = '100px 0 3000px';
    const spinner = await spinnerIn(shell);
    spinner.focus();
    for (const each of [scroller, document.scrollingElement]) {
      await press('ArrowDown');
      await frames();
      expect([spinner.open, isAtControl(spinner)]).to.eql([true, true]);
      each.scrollTop = each === scroller ? 60 : 500;
      await until(() => !spinner.open);
    }
  });

  it('shows all of a long option, also where the page does not wrap', async () => {
    const name = `${'quarterly_report_'.repeat(6)}final.xlsx`;
    const spinner = await spinnerWith('open style="white-space: nowrap"', { items: cities([name, 'b']) });
    const [row, popup] = [option(spinner, name), part(spinner, 'popup')];
    expect([row.scrollWidth <= row.clientWidth, popup.scrollWidth <= popup.clientWidth]).to.eql([true, true]);
    expect(option(spinner, 'b').getBoundingClientRect().top).to.be.closeTo(row.getBoundingClientRect().bottom, 1);
  });

  it('can be used inside a closed shadow root', async () => {
    const root = stage().attachShadow({ mode: 'closed' });
    root.innerHTML = SPINNER;
    const spinner = await spinnerIn(root);
    await click(spinner);
    await click(option(spinner, 'c'));
    expect(spinner.value).to.equal('c');
  });

  it("opens, searches and closes in an iframe's document", async () => {
    const spinner = await spinnerWith('searchable', { items: cities(range(500, (i) => `n${i}`)) });
    const frame = stage('<iframe style="border: 0; width: 400px; height: 300px"></iframe>').querySelector('iframe');
    await until(() => frame.contentDocument.readyState === 'complete');
    await frames();
    frame.contentDocument.body.append(spinner);
    spinner.style.marginTop = '240px';
    await spinner.updateComplete;
    const inFrame = (element) => {
      const [outer, inner] = [frame, element].map((each) => each.getBoundingClientRect());
      return { x: outer.x + inner.x + 20, y: outer.y + inner.y + inner.height / 2 };
    };
    await click(inFrame(spinner));
    await until(() => isAtControl(spinner));
    expect(part(spinner, 'popup').getBoundingClientRect().top).to.be.within(0, 20);
    await type('499');
    await click(inFrame(option(spinner, 'n499')));
    expect([spinner.value, spinner.open]).to.eql([500, false]);

    part(spinner, 'input').blur();
    await Object.assign(spinner, { open: true }).updateComplete;
    await click({ x: frame.getBoundingClientRect().right - 30, y: frame.getBoundingClientRect().y + 30 });
    expect(spinner.open).to.equal(false);
  });
});

describe('the width of <bind-spinner>', () => {
  const LONG = 'Llanfairpwllgwyngyll and Llanfairpwllgwyngyll';
  async function widthOf(attributes, around = '', name = 'A') {
    const markup = `<div style="${around}"><bind-spinner selected-index="0" ${attributes}></bind-spinner>`;
    const spinner = await mount(`${markup}<span>${'word '.repeat(200)}</span></div>`, { items: [name] });
    expect(part(spinner, 'control').offsetWidth).to.equal(spinner.offsetWidth);
    return spinner.offsetWidth;
  }

  for (const mode of ['', 'searchable clearable']) {
    it(`is the one given, and else that of its text but at least 10em ${mode}`, async () => {
      expect(await widthOf(`${mode} style="width: 90px"`, '', LONG)).to.equal(90);
      expect(await widthOf(`${mode} style="max-width: 90px"`)).to.equal(90);
      expect(await widthOf(mode)).to.equal(160);
      expect(await widthOf(mode, '', LONG)).to.be.above(250);
      expect(await widthOf(mode, 'width: 200px', LONG)).to.equal(200);
      expect(await widthOf(mode, 'display: flex; width: 300px', LONG)).to.equal(160);
    });
  }
});

describe('<bind-spinner> that is moved by moveBefore', () => {
  it('stays open, with its query and highlight', async function () {
    if (!('moveBefore' in document.body)) this.skip();
    const spinner = await spinnerWith('searchable');
    spinner.focus();
    await type('san');
    await press('ArrowDown');
    const other = spinner.form.appendChild(document.createElement('div'));
    other.style.margin = '50px';
    other.attachShadow({ mode: 'open' }).moveBefore(spinner, null);
    await frames();
    const [control, popup] = ['control', 'popup'].map((name) => part(spinner, name).getBoundingClientRect());
    expect([spinner.open, spinner.query, active(spinner)]).to.eql([true, 'san', 'Lausanne']);
    expect([popup.left - control.left, popup.top - control.bottom].map(Math.round)).to.eql([0, 4]);
    await press('Enter');
    expect(spinner.value).to.equal(5);
  });

  it('keeps its place among many options', async function () {
    if (!('moveBefore' in document.body)) this.skip();
    const spinner = await spinnerWith('open value="500"', { items: cities(range(1000, String)) });
    await frames();
    const top = () =>
      option(spinner, '499').getBoundingClientRect().top - part(spinner, 'popup').getBoundingClientRect().top;
    const before = top();
    spinner.form.moveBefore(spinner, null);
    await frames();
    expect(top()).to.be.closeTo(before, 1);
  });
});
