// Injected into the self-contained bundle. Lit's browser build reads these as it loads, and a server has neither.
export const document = globalThis.document ?? { createTreeWalker() {} };
export const HTMLElement = globalThis.HTMLElement ?? class {};
