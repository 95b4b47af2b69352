/**
 * A launcher that runs several files at once, each in a browser of its own. Pages of one browser would share its focus,
 * and those in the background would get no frames. A browser starts only when a file finds the others busy.
 */
export class BrowserPool {
  /** The runner's key, mouse and viewport commands ask a launcher of this type for `getPage()`. */
  type = 'puppeteer';
  #launchers;
  #bySession = new Map();

  /** The launchers are of one engine. */
  constructor(launchers) {
    this.#launchers = launchers;
    this.name = launchers[0].name;
    this.concurrency = launchers.length;
  }

  async initialize(...args) {
    for (const launcher of this.#launchers) await launcher.initialize?.(...args);
  }

  startSession(id, url) {
    const busy = [...this.#bySession.values()];
    const launcher = this.#launchers.find((launcher) => !busy.includes(launcher));
    this.#bySession.set(id, launcher);
    return launcher.startSession(id, url);
  }

  async stopSession(id) {
    try {
      return await this.#launcherOf(id).stopSession(id);
    } finally {
      this.#bySession.delete(id);
    }
  }

  startDebugSession(id, url) {
    return this.#launchers[0].startDebugSession(id, url);
  }

  async stop() {
    await Promise.all(this.#launchers.map((launcher) => launcher.stop()));
  }

  isActive(id) {
    return this.#bySession.has(id);
  }

  getBrowserUrl(id) {
    return this.#launcherOf(id).getBrowserUrl(id);
  }

  getPage(id) {
    return this.#launcherOf(id).getPage(id);
  }

  /** A session that is not in the map is one for debugging. */
  #launcherOf(id) {
    return this.#bySession.get(id) ?? this.#launchers[0];
  }
}
