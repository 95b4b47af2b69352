import { expect } from '@open-wc/testing';
import { ItemBinding, layout, ObservableField, ObservableMap } from 'bind-elements';
import { captureWarnings, frames, mount, range, show } from '../support/mount.js';

const people = [
  { id: 1, name: 'Ann', address: { city: 'Oslo' }, line1: 'a', x: 1, first_name: 'A' },
  { id: 2, name: 'Bo', address: null },
];
const list = (row, attributes = '') => `<bind-list ${attributes}><template slot="item">${row}</template></bind-list>`;

/** The warnings for an element, which is also given its items a second time. */
async function warningsFor(markup, properties: any = {}) {
  const warnings = captureWarnings();
  const items = properties.items ?? people;
  const element = await mount(markup, { items, ...properties });
  await frames();
  await Object.assign(element, { items: [...items] }).updateComplete;
  await frames();
  return warnings;
}

class Person {
  get name() {
    return 'Ann';
  }
}

describe('a silent mistake gets one warning that says what to write', () => {
  for (const [markup, advice, properties] of [
    [list('<p>{{ item.name }}</p>'), 'Write @{item.name}.'],
    [list('<p>${item.name}</p>'), 'Write @{item.name}.'],
    [list('<p>{item.name}</p>'), 'Write @{item.name}.'],
    [list('<p title="{{item.name}}"></p>'), 'Write @{item.name}.'],
    ['<bind-view><template>{{ user }}</template></bind-view>', 'Write @{user}.', { variables: {} }],
    ['<bind-list><template slot="items"><p>@{item.name}</p></template></bind-list>', 'Write slot="item"'],
    ['<bind-pager><template slot="page"><p>@{item.name}</p></template></bind-pager>', 'Write slot="item"'],
    ['<bind-list><template>a</template><template slot="emtpy">b</template></bind-list>', 'Write slot="empty"'],
    ...[{ $oid: '65a1' }, { kind: 'user', ref: { id: 7 } }].map((_id, i) => [
      `<bind-spinner item-key="_id" id="s${i}"></bind-spinner>`,
      ['Write item-key="_id.$oid".', 'Write item-key="_id.ref.id".'][i],
      {
        items: [
          { _id: null, name: 'Nobody' },
          { _id, name: 'Ann' },
        ],
      },
    ]),
    [
      '<bind-spinner></bind-spinner>',
      'a function that gives',
      { items: people.slice(0, 1), itemKey: () => new Date(0) },
    ],
    ['<bind-list><p>@{item.name}</p></bind-list>', 'Put <template slot="item"> around'],
    ['<bind-spinner><p slot="item" title="@{item.name}"></p></bind-spinner>', 'Put <template slot="item"> around'],
    ['<bind-list><li>Fig</li><li>@{1+1}</li></bind-list>', 'no rows of its child <li>', { items: ['a'] }],
    ['<bind-pager><figure>@{1+1}</figure></bind-pager>', 'no page of its child <figure>', { items: ['a'] }],
    ['<bind-pager><template slot="">a</template><p>b</p></bind-pager>', 'no page of its child <p>', { items: null }],
    ['<bind-spinner><option>Fig</option></bind-spinner>', 'no options of its child <option>', { items: ['a'] }],
    ['<bind-spinner><li>Fig</li></bind-spinner>', 'Write a <select> or <option>s', { items: ['a'] }],
    [list('<bind-list><li>Fig</li></bind-list>'), 'no rows of its child <li>'],
    ['<bind-view><p>@{user}</p></bind-view>', 'Put <template> around'],
    [list('a', 'selected-item="@={chosen}"'), 'in the <template> of a <bind-view>'],
    ['<bind-list></bind-list>', 'Add a <template slot="item"> that shows @{item.name}'],
    ['<bind-pager></bind-pager>', 'Add a <template slot="item"> that shows @{item.name}'],
    ['<bind-spinner></bind-spinner>', 'Set item-label="city"', { items: [{ id: 1, city: 'Oslo' }] }],
    ['<bind-spinner item-label="nmae"></bind-spinner>', 'Write item-label="name"'],
    ['<bind-spinner item-key="ID"></bind-spinner>', 'Write item-key="id"'],
    [list('<p>@{item.name}</p>', 'item-key="ID"'), 'Write item-key="id"', { items: [people[0]] }],
    [list('<p>@{item.name}</p>', 'item-key="ID"'), 'Make itemKey unique'],
    [list('<p>@{item.nmae} @{item.nmae}</p>'), 'No item has item.nmae. Write item.name.'],
    [list('<p>@{item.nmae}</p>', 'layout="linear"'), 'Write item.name.'],
    [list('<p title="@{item.Name}"></p>'), 'Write item.name.'],
    [list('<p>@{item.firstName}</p>'), 'Write item.first_name.'],
    [list('<p>@{item.address?.citty}</p>'), 'Write item.address.city.'],
    [list('<template when="@{item.id}">@{item.nam}</template>'), 'Write item.name.'],
    ['<bind-spinner><template as="who">@{who.nane}</template></bind-spinner>', 'Write who.name.'],
    [list('@{item.nmae}'), 'Write item.name.', { items: [new Person()] }],
    [list('@{item.nmae}'), 'Write item.name.', { items: [new ObservableMap([['name', 'Ann']])] }],
    [list('@{item.nmae}'), 'Write item.name.', { items: [new ObservableField({ name: 'Ann' })] }],
    ['<bind-list></bind-list>', 'Write who.name.', { itemBinding: ItemBinding.of('who', layout`@{who.nmae}`) }],
    [list('<ul items="@{[item]}"><template as="who"><li>@{who.nmae}</li></template></ul>'), 'Write who.name.'],
    [list('<bind-list items="@{[item]}"><template>@{item.nmae}</template></bind-list>'), 'Write item.name.'],
    [list('<bind-list items="@{[item]}"></bind-list>'), 'Add a <template'],
  ] as any) {
    it(`${markup}: ${advice}`, async () => {
      const warnings = await warningsFor(markup, properties);
      expect(warnings).to.have.length(1);
      expect(warnings[0]).to.contain(advice);
    });
  }

  it('also when the items come later, and in a template that was inflated', async () => {
    const [warnings, items] = [captureWarnings(), new ObservableField([])];
    show('<ul items="@{items}"><template><li>@{item.nmae}</li></template></ul>', { items });
    await frames();
    items.set(people);
    await frames();
    expect(warnings).to.eql(['No item has item.nmae. Write item.name.']);
  });
});

describe('there is no warning for', () => {
  const late = [...range(500, () => ({ notes: 1 })), { note: 1 }];
  const groups = [{ rows: [{ notes: 1 }] }, { rows: [{ note: 1 }] }];
  for (const [name, markup, properties] of [
    ['braces beside a binding', list('<p>{{ name }} costs $@{item.id}</p>')],
    [
      'code, styles, patterns and prices',
      list('<code>{{ a }}</code><style>p{top:0}</style><input pattern="a{2}">${5}'),
    ],
    ['data that looks like a binding', '<bind-list></bind-list>', { items: ['@{a}', '{{ b }}'] }],
    ['such data in a header', '<bind-list><template slot="header">@{"@{a}"}</template></bind-list>', { items: [1] }],
    ['such data in an inner element', list('<bind-list title="@{item}">@{item}</bind-list>'), { items: ['@{a}'] }],
    ['a spare template', '<bind-list><template>a</template><template slot="item2">b</template></bind-list>'],
    [
      'a slot that an item binding names',
      '<bind-list><template slot="items">a</template></bind-list>',
      { itemBinding: ItemBinding.of('item', 'items') },
    ],
    ['objects with a text of their own', '<bind-list></bind-list>', { items: [new Date(), new URL(location.href)] }],
    ['objects with a label', '<bind-spinner></bind-spinner>', { items: [{ name: '' }, { name: 'a' }] }],
    ['objects with an itemLabel', '<bind-spinner></bind-spinner>', { items: [{ a: 1 }], itemLabel: ({ a }) => a }],
    ['a name like no other, or numbered, or short', list('@{item.done} @{item.line2} @{item.y} @{item.name.length}')],
    [
      'a name that one item far down has',
      list('@{item.note}', 'layout="linear" style="height: 50px"'),
      { items: late },
    ],
    ['a name that is there and undefined', list('@{item.note}'), { items: [{ note: undefined, notes: 1 }] }],
    ['a name in a string, or on something else', list(`@{'item.nmae'} item.nmae @{item.item?.nmae}`)],
    ['a parameter that hides the item', list('@{[item].map((item) => item.nmae)}')],
    ['an inner item', list('<ul items="@{[index]}"><template><li>@{item.names}</li></template></ul>')],
    [
      'a name that only the items of another inner list have',
      list('<ul items="@{item.rows}"><template><li>@{item.note}</li></template></ul>'),
      { items: groups },
    ],
  ] as any) {
    it(name, async () => expect(await warningsFor(markup, properties)).to.eql([]));
  }

  it('an item binding that is set just after the items have rendered', async () => {
    const warnings = captureWarnings();
    const element = await mount('<bind-list><template slot="row">a</template></bind-list>', { items: people });
    element.itemBinding = ItemBinding.of('item', 'row');
    await frames();
    expect(warnings).to.eql([]);
  });
});

describe('children that a server printed', () => {
  for (const markup of [
    '<bind-pager page-titles="title"><p title="@{item}">@{1+1} @{item.name}</p><p>b</p></bind-pager>',
    '<bind-list><style></style><input type="hidden"><p slot="fallback">@{item}</p></bind-list>',
  ]) {
    it(`get no warning: ${markup}`, async () => {
      const warnings = captureWarnings();
      await mount(markup);
      await frames();
      expect(warnings).to.deep.equal([]);
    });
  }
});
