// Where today's build is meant to differ from a release, and why. Each entry corrects a wrong result.
//
// `when` gets a difference: its `path`, the values `released` and `today`, the `scenario`, the element's `arrival`, and
// the `history` of steps. With `diverges`, that element of that release is compared no further in the scenario, since
// its later steps start from somewhere else. So keep `when` as narrow as the reason.
export const intendedDifferences = [
  {
    releases: ['a605758'],
    reason: 'While a list by cursor has more to load, its size is not known.',
    when: ({ path, today, scenario }) => scenario.paging === 'cursor' && path.endsWith('setsize') && today === '-1',
  },
  {
    releases: ['a605758'],
    reason: 'A row that grows pushes the later ones down, as in a plain list, also at the end of a scrolled ancestor.',
    when: ({ scenario, history }) =>
      scenario.fillsPage && history.at(-1) === 'resize a row' && history.includes('go to the last row'),
    diverges: true,
  },
  {
    releases: ['a605758'],
    reason: 'A row that grows pushes the rows below it down, as in a plain list, also in a reversed list.',
    when: ({ scenario, history }) => scenario.name.includes('reverse') && history.at(-1) === 'resize a row',
    diverges: true,
  },
  {
    releases: ['0cbdb81'],
    reason: 'A reversed list opens at its first item, also when the items come late.',
    when: ({ path, today, scenario, history }) =>
      scenario.name.includes('reverse') &&
      [undefined, 'empty and refill'].includes(history.at(-1)) &&
      path === 'range.0' &&
      today === 0,
    diverges: true,
  },
  {
    releases: ['0cbdb81'],
    reason: 'The rows being read stay when a list further up the page grows.',
    when: ({ scenario, history }) => scenario.name.startsWith('two lists') && history.at(-1) === 'push',
    diverges: true,
  },
  {
    releases: ['0cbdb81'],
    reason: 'A pager that loops, has autoplay or shows several pages says that it is a carousel.',
    when: ({ path, today }) => path === 'roles.element.aria-roledescription' && today === 'carousel',
  },
  {
    releases: ['0cbdb81'],
    reason:
      'A dot always means the same pages, so moves of several pages end on a dot, and a page between two has the earlier.',
    when: ({ path, scenario }) => scenario.name.includes('pages-per-move') && path.startsWith('controls.'),
    diverges: true,
  },
  {
    releases: ['a605758'],
    reason: 'When rows before the view make a grid flow anew, its top row stays in its line, also in a reversed one.',
    when: ({ scenario, history }) => /grid.*reverse/.test(scenario.name) && history.at(-1) === 'prepend',
    diverges: true,
  },
];
