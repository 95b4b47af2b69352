import { collectErrors, launchChromium } from './browser.mjs';
import { serve } from './server.mjs';

const [target, path, ...options] = process.argv.slice(2);
const size = options.find((option) => /^\d+x\d+$/.test(option));
if (!path || options.some((option) => option !== size && option !== 'dark')) {
  console.error('Usage: node scripts/screenshot.mjs <path in the checkout, or URL> <out.png> [WxH] [dark]');
  process.exit(2);
}

const [width, height] = (size ?? '1280x800').split('x').map(Number);
const browser = await launchChromium();
const server = await serve();
try {
  const page = await browser.newPage();
  const errors = collectErrors(page);
  await page.setViewport({ width, height });
  await page.emulateMediaFeatures([
    { name: 'prefers-color-scheme', value: options.includes('dark') ? 'dark' : 'light' },
  ]);
  await page.goto(new URL(target, server.url).href, { waitUntil: 'networkidle0' });
  await page.screenshot({ path });
  for (const error of errors) console.error(error);
  console.log(`Wrote ${path}; the page logged ${errors.length} errors.`);
} finally {
  await browser.close();
  await server.close();
}
