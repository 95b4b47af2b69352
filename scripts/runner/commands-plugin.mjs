const sessions = new WeakMap();

/** One DevTools session serves a page throughout, since emulation ends with the session that began it. */
async function devtools(page, method, parameters) {
  if (!sessions.has(page)) sessions.set(page, await page.createCDPSession());
  return sessions.get(page).send(method, parameters);
}

const commands = {
  wheel: (page, deltas) => page.mouse.wheel(deltas),
  'double-click': (page, { position }) => page.mouse.click(...position, { count: 2 }),
  touch: (page, { type, points }) => devtools(page, 'Input.dispatchTouchEvent', { type, touchPoints: points }),
  compose: (page, { text }) =>
    devtools(page, 'Input.imeSetComposition', { text, selectionStart: text.length, selectionEnd: text.length }),
  'commit-text': (page, { text }) => devtools(page, 'Input.insertText', { text }),
  'media-features': (page, { features }) => devtools(page, 'Emulation.setEmulatedMedia', { features }),
  'accessibility-tree': (page) => devtools(page, 'Accessibility.getFullAXTree'),
};

/** The server's half of the commands in test/support that the runner lacks. All but the mouse's need Chromium. */
export function commandsPlugin() {
  return {
    name: 'input-commands',
    async executeCommand({ command, payload, session }) {
      if (!Object.hasOwn(commands, command)) return undefined;
      return (await commands[command](session.browser.getPage(session.id), payload)) ?? true;
    },
  };
}
