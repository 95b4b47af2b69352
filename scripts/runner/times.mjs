/** A test file that takes at least this many milliseconds is named at the end of a run. */
const SLOW = 5000;

export const seconds = (milliseconds) => `${Math.round(milliseconds / 1000)} s`;

/** A line for each slow file, the slowest first. `times` has pairs of a name and milliseconds. */
export function slowFiles(times) {
  return times
    .filter(([, time]) => time >= SLOW)
    .sort(([, a], [, b]) => b - a)
    .map(([name, time]) => `Slow: ${seconds(time).padStart(5)}  ${name}`);
}
