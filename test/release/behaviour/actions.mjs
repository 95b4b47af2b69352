// What a user or a program does in a scenario. An action gets `user`, which acts on one element of one build, and a
// seeded `random`. It must draw the same numbers whatever the page shows, so that all builds stay in step.

const pick = (random, values) => values[random(values.length)];

/** One of the rows that the pointer can reach, if there is any. */
async function someRow(user, random) {
  const n = random(1000);
  const rows = await user.run((subject) => globalThis.probe.targets(subject));
  return rows[n % rows.length];
}

/** An action that is known by the name of its key. */
const pressing = (...chords) =>
  Object.fromEntries(chords.map((chord) => [`press ${chord}`, (user) => user.press(chord)]));

export const edits = {
  async 'insert in view'(user, random) {
    const [row, count] = [await someRow(user, random), 1 + random(3)];
    await user.run(({ items, make }, at, count) => items.insertAll(at, make(count)), (row?.index ?? -1) + 1, count);
  },
  async 'remove in view'(user, random) {
    const row = await someRow(user, random);
    if (row) await user.run(({ items }, at) => void items.splice(at, 1), row.index);
  },
  async 'rename in view'(user, random) {
    const row = await someRow(user, random);
    if (row) await user.run(({ items }, at) => (items.at(at).name += '!'), row.index);
  },
  prepend: (user, random) => user.run(({ items, make }, count) => items.insertAll(0, make(count)), 1 + random(30)),
  push: (user, random) => user.run(({ items, make }, count) => items.push(...make(count)), 1 + random(4)),
  'empty and refill': (user) =>
    user.run(async ({ items, element }) => {
      const values = items.splice(0, items.length);
      await element.updateComplete;
      await new Promise(requestAnimationFrame);
      items.push(...values);
    }),
  'hide and show': (user) =>
    user.run(async ({ element }) => {
      element.hidden = true;
      for (let frame = 0; frame < 3; frame++) await new Promise(requestAnimationFrame);
      element.hidden = false;
    }),
};

export const scrolling = {
  'go to a row': (user, random) =>
    user.run(
      ({ element }, index, align) => element.scrollToIndex(index, { align }),
      30 + random(200),
      pick(random, ['start', 'center', 'end']),
    ),
  'go to the first row': (user) => user.run(({ element }) => element.scrollToIndex(0)),
  'go to the last row': (user) => user.run(({ element, items }) => element.scrollToIndex(items.length)),
  // How far a long scroll goes depends on the estimates of rows that were never seen, which are no promise.
  'scroll a little': (user, random) =>
    user.run(
      ({ element }, distance) => {
        const scroller = element.closest('.scroller') ?? (element.style.height ? element : document.scrollingElement);
        scroller.scrollBy({ [element.orientation === 'horizontal' ? 'left' : 'top']: distance });
      },
      pick(random, [-60, -24, 24, 60]),
    ),
};

export const resizing = {
  async 'resize a row'(user, random) {
    const [row, size] = [await someRow(user, random), 24 + 12 * random(5)];
    if (row) await user.run(({ items }, at, size) => (items.at(at).size = size), row.index, size);
  },
};

export const clicking = {
  async 'click a row'(user, random) {
    const row = await someRow(user, random);
    if (row) await user.click(row);
  },
};

export const selecting = {
  async 'click a row with Shift'(user, random) {
    const row = await someRow(user, random);
    if (row) await user.click(row, 'Shift');
  },
  'select by script': (user, random) =>
    user.run(({ element, items }, index) => void (element.selectedItem = items.at(index)), random(8)),
  ...pressing('ArrowDown', 'ArrowUp', 'Shift+ArrowDown', 'Control+ArrowDown', 'Space', 'Enter', 'Home', 'End'),
};

export const reordering = {
  async 'drag a row'(user, random) {
    const [from, to] = [await someRow(user, random), await someRow(user, random)];
    // Near an edge the list scrolls for as long as the pointer stays, so there the result depends on time.
    const isMidway = (y) =>
      user.run(({ element }, y) => {
        const { top, height } = element.getBoundingClientRect();
        return Math.abs(y - top - height / 2) < height / 2 - 50;
      }, y);
    if (from && (await isMidway(from.y)) && (await isMidway(to.y))) await user.drag(from, to);
  },
  ...pressing('Alt+ArrowDown', 'Alt+ArrowUp'),
};

export const savingPosition = {
  'save the position, leave, and restore it': (user) =>
    user.run(async ({ element, log }) => {
      const state = JSON.parse(JSON.stringify(element.scrollState));
      log.events.push(`saved ${state.version} ${state.key} ${state.index} ${Math.round(state.offset)}`);
      await element.scrollToIndex(250);
      element.scrollState = state;
    }),
};

export const paging = {
  'call next()': (user) => user.run(({ element }) => element.next()),
  'call previous()': (user) => user.run(({ element }) => element.previous()),
  'set currentIndex': (user, random) => user.run(({ element }, index) => (element.currentIndex = index), random(14)),
  async 'press a key on the page'(user, random) {
    const key = pick(random, ['ArrowRight', 'ArrowDown', 'ArrowLeft', 'ArrowUp', 'Home', 'End']);
    await user.run(({ element }) => element.focus());
    await user.press(key);
  },
};

export const pagerControls = {
  'click Next': (user) => user.clickPart('next', 0),
  'click Previous': (user) => user.clickPart('previous', 0),
  'click a dot': (user, random) => user.clickPart('dot', random(9)),
};

export const pagerTabs = {
  'click a tab': (user, random) => user.clickPart('tab', random(3)),
};

export const choosing = {
  'click the control': (user) => user.clickPart('control', 0),
  'set value': (user, random) => user.run(({ element }, id) => (element.value = id), random(40)),
  'set selectedIndex': (user, random) => user.run(({ element }, index) => (element.selectedIndex = index), random(40)),
  'reset the form': (user) => user.run(({ element }) => element.form.reset()),
  async 'choose by keys'(user, random) {
    const keys = ['ArrowDown', pick(random, ['ArrowDown', 'ArrowUp', 'PageDown']), pick(random, ['Enter', 'Escape'])];
    await user.run(({ element }) => element.focus());
    for (const key of keys) await user.press(key);
  },
  async 'choose by mouse'(user, random) {
    await user.run(({ element }) => (element.open = true));
    await user.rest();
    await clicking['click a row'](user, random);
  },
};

export const searching = {
  async 'search and choose'(user, random) {
    const [query, key] = [pick(random, ['ber', 'CEDAR', 'daisy 1', 'fern']), pick(random, ['Enter', 'Escape'])];
    await user.run(({ element }) => element.focus());
    await user.press('Control+a');
    await user.type(query);
    await user.rest();
    await user.press(key);
  },
};

export const clearing = {
  'click the cross': (user) => user.clickPart('clear', 0),
};

export const typing = {
  async 'type in a row'(user, random) {
    const n = random(3);
    await user.run(({ element }, n) => element.querySelectorAll('input')[n].focus(), n);
    await user.type('ab');
  },
};
