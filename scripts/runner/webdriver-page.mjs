// The part of Puppeteer's Page that the test commands use, spoken in plain WebDriver.

/** WebDriver names keys by private-use characters. Any other name is the character itself. */
const keyCodes = {
  Backspace: '\uE003',
  Tab: '\uE004',
  Enter: '\uE006',
  '\n': '\uE006',
  Shift: '\uE008',
  Control: '\uE009',
  Alt: '\uE00A',
  Escape: '\uE00C',
  Space: ' ',
  PageUp: '\uE00E',
  PageDown: '\uE00F',
  End: '\uE010',
  Home: '\uE011',
  ArrowLeft: '\uE012',
  ArrowUp: '\uE013',
  ArrowRight: '\uE014',
  ArrowDown: '\uE015',
  Insert: '\uE016',
  Delete: '\uE017',
  Meta: '\uE03D',
};
const buttons = { left: 0, middle: 1, right: 2 };

function keyCode(name) {
  const functionKey = /^F(\d+)$/.exec(name);
  if (functionKey) return String.fromCharCode(0xe030 + Number(functionKey[1]));
  const code = keyCodes[name] ?? name.replace(/^(?:Key|Digit)(.)$/, (_, character) => character.toLowerCase());
  if ([...code].length !== 1) throw new Error(`Unknown key "${name}". Add it to scripts/runner/webdriver-page.mjs.`);
  return code;
}

/** `send(method, path, body)` runs one command in a WebDriver session. */
export function webdriverPage(send) {
  const perform = (type, actions) => send('POST', '/actions', { actions: [{ type, id: type, actions }] });
  const keyDown = (name) => ({ type: 'keyDown', value: keyCode(name) });
  const keyUp = (name) => ({ type: 'keyUp', value: keyCode(name) });
  const buttonDown = ({ button = 'left' } = {}) => ({ type: 'pointerDown', button: buttons[button] });
  const buttonUp = ({ button = 'left' } = {}) => ({ type: 'pointerUp', button: buttons[button] });
  const evaluate = (script) => send('POST', '/execute/sync', { script: `return ${script}`, args: [] });
  let pointer = { x: 0, y: 0 };
  /** WebKit's driver takes a wheel's delta as the total since the last reset. */
  let turned = { deltaX: 0, deltaY: 0 };

  const keyboard = {
    down: (name) => perform('key', [keyDown(name)]),
    up: (name) => perform('key', [keyUp(name)]),
    press: (name) => perform('key', [keyDown(name), keyUp(name)]),
    type: (text) =>
      perform(
        'key',
        [...text].flatMap((character) => [keyDown(character), keyUp(character)]),
      ),
  };

  const mouse = {
    down: (options) => perform('pointer', [buttonDown(options)]),
    up: (options) => perform('pointer', [buttonUp(options)]),
    reset() {
      turned = { deltaX: 0, deltaY: 0 };
      return send('DELETE', '/actions');
    },
    async move(x, y) {
      pointer = { x, y };
      await perform('pointer', [{ type: 'pointerMove', duration: 0, x, y }]);
    },
    async click(x, y, options) {
      await mouse.move(x, y);
      const once = [buttonDown(options), buttonUp(options)];
      await perform('pointer', options?.count === 2 ? [...once, ...once] : once);
    },
    wheel({ deltaX, deltaY }) {
      turned = { deltaX: turned.deltaX + deltaX, deltaY: turned.deltaY + deltaY };
      return perform('wheel', [{ type: 'scroll', duration: 0, ...pointer, ...turned }]);
    },
  };

  return {
    keyboard,
    mouse,
    goto: (url) => send('POST', '/url', { url }),
    async setViewport({ width, height }) {
      // WebDriver sizes the window, toolbar included, and may answer before the page has its new size.
      for (let attempt = 0; attempt < 50; attempt++) {
        const [innerWidth, innerHeight] = await evaluate('[innerWidth, innerHeight]');
        if (innerWidth === width && innerHeight === height) return;
        const outer = await send('GET', '/window/rect');
        const size = { width: outer.width + width - innerWidth, height: outer.height + height - innerHeight };
        await send('POST', '/window/rect', size);
        await evaluate('new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve)))');
      }
      throw new Error(`The browser's window does not take a viewport of ${width}x${height}.`);
    },
  };
}
