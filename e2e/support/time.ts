import { expect } from '@playwright/test';

/**
 * Stops the page's timers and animation frames, which then move only by `page.clock.runFor`. Call it before the page
 * opens, since D3 keeps the functions that it finds at its start.
 */
export async function stopClock(page) {
  // A running clock cannot be paused at a time that a stall has carried it past. A fixed one has not moved.
  await page.clock.setFixedTime(0);
  await page.clock.pauseAt(0);
  await page.clock.setSystemTime(0);
}

/** Waits until the browser has laid the page out and told its observers of size and visibility. It needs no timer. */
export const settle = (page) =>
  page.evaluate(
    () =>
      new Promise((done) => {
        // A new observer is always told, and in the same task as the page's own.
        const observer = new IntersectionObserver(() => done(observer.disconnect()));
        observer.observe(document.documentElement);
      }),
  );

/** Keeps `timers.waiting`, the callbacks yet to run, and `timers.late`, the long delays that ran out. Runs in the page. */
function recordTimers() {
  const timers = (window.timers = { waiting: new Set(), late: [] });
  for (const [kind, start, cancel] of [
    ['timer', 'setTimeout', 'clearTimeout'],
    ['timer', 'setInterval', 'clearInterval'],
    ['frame', 'requestAnimationFrame', 'cancelAnimationFrame'],
    ['idle', 'requestIdleCallback', 'cancelIdleCallback'],
  ]) {
    const [realStart, realCancel] = [window[start], window[cancel]];
    window[start] = (callback, delay, ...rest) => {
      function run(...args) {
        if (start !== 'setInterval') timers.waiting.delete(`${kind} ${id}`);
        if (delay >= 1000) timers.late.push(`${start} of ${delay} ms`);
        callback(...args);
      }
      const id = realStart(run, delay, ...rest);
      timers.waiting.add(`${kind} ${id}`);
      return id;
    };
    window[cancel] = (id) => {
      timers.waiting.delete(`${kind} ${id}`);
      realCancel(id);
    };
  }
}

/** Call it before the page opens, so that `untilIdle` can be used. */
export const watchTimers = (page) => page.addInitScript(recordTimers);

/** Waits until the page has no timer or frame left to run. One that repeats, however slowly, fails the test. */
export const untilIdle = (page) =>
  expect.poll(() => page.evaluate('[...timers.waiting]'), { message: 'timers left', intervals: [20, 50] }).toEqual([]);
