import { expect } from '@open-wc/testing';
import { observable } from 'bind-elements';
import { show, tick } from '../support/mount.js';
import { seeded } from '../support/seeded.js';

describe('bindings that share a style or a class', () => {
  it('give the style that the same declarations give as plain text, through random changes', async () => {
    const random = seeded(3);
    const options = {
      list: [
        '',
        'color: red',
        'padding: var(--gap); border: 2px solid',
        '/* a; b */ padding-top: 1px; COLOR: teal',
        'top',
        'color: blue',
        'color: red !important; color: blue',
        'padding: 0; padding-top: 5px',
        'padding-top: 5px; padding: 0',
        'font-family: "a\\"b"; color: red; content: "x"',
        'mask: url(#/*); padding:1px/**/2px',
      ],
      colour: [null, 'red', 'blue', 'green', 'nonsense'],
      padding: [false, '3px', 'var(--gap)'],
    };
    const m = observable({ list: '', colour: null, padding: false });
    const { root } = show(
      `<div style="--gap: 7px">
        <p style-padding-left="@{m.padding}" style="@{m.list}" style-color="@{m.colour}"></p>
        <p style="border: 1px solid @{m.colour ?? 'red'}; border-top: none; padding: @{m.padding}; padding-top: 9px"></p>
        <p></p>
      </div>`,
      { m },
    );
    const [first, second, plain] = root.querySelectorAll('p');
    const look = (element) =>
      ['color', 'padding', 'borderTop', 'borderLeft'].map((name) => getComputedStyle(element)[name]);
    const lookOf = (text) => ((plain.style.cssText = text), look(plain));
    for (let step = 0; step < 600; step++) {
      const name = Object.keys(options)[random(3)];
      m[name] = options[name][random(options[name].length)];
      await tick();
      expect(look(first)).to.eql(lookOf(`${m.list}; padding-left: ${m.padding}; color: ${m.colour}`));
      expect(look(second)).to.eql(
        lookOf(`border: 1px solid ${m.colour ?? 'red'}; border-top: none; padding: ${m.padding}; padding-top: 9px`),
      );
    }
  });

  it('leave alone a declaration that has not changed', async () => {
    const m = observable({ colour: 'red' });
    const { style } = show('<p style="margin: 0; border: 1px solid; border-color: @{m.colour}"></p>', { m }).$('p');
    style.marginTop = '5px';
    m.colour = 'blue';
    await tick();
    expect([style.marginTop, style.borderColor]).to.eql(['5px', 'blue']);
  });

  it('let no value add a declaration, also beside a bound name', () => {
    const { root } = show('<p style="border-@{side}-color: @{x}"></p><p style="border-@{side}-color: red"></p>', {
      side: 'top',
      x: 'red; position: fixed',
    });
    expect([...root.children].map(({ style }) => style.cssText)).to.eql(['', 'border-top-color: red;']);
  });

  it('toggle a class in HTML and in SVG, alone or beside others', async () => {
    const m = observable({ on: true });
    const { root } = show(
      '<p class-on="@{m.on}"></p><p class="a" class-on="@{m.on}"></p><svg class-on="@{m.on}"></svg>',
      { m },
    );
    const classes = () => [...root.children].map((element) => element.getAttribute('class'));
    expect(classes()).to.eql(['on', 'a on', 'on']);
    m.on = false;
    await tick();
    expect(classes()).to.eql(['', 'a', '']);
  });

  it('keep a class while any of them asks for it', async () => {
    const m = observable({ name: 'on', on: true });
    const p = show('<p class-on="@{m.on}" class="row @{m.name}"></p>', { m }).$('p');
    const seen = [];
    for (const change of [{ name: 'z' }, { name: 'on' }, { on: false }, { name: null }]) {
      Object.assign(m, change);
      await tick();
      seen.push(p.className);
    }
    expect(seen).to.eql(['row z on', 'row on', 'row on', 'row']);
  });
});
