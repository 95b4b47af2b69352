// What the environment says about a test run.
import { availableParallelism } from 'node:os';

export const engineNames = (process.env.BROWSERS || 'chromium').split(',').map((name) => name.trim());

/** How many test files run at once: TEST_JOBS, else one for each core, up to four. */
export const jobs = Number(process.env.TEST_JOBS) || Math.min(availableParallelism(), 4);
