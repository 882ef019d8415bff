import { defineConfig } from '@playwright/test';
import { availableParallelism } from 'node:os';
import { CHROMIUM_FLAGS, findChromium } from './support/browsers.ts';

const LONG = /[\\/](package|authoring|listings|firefox|webkit)\.spec\.ts$/;

export default defineConfig({
  outputDir: '.output/results',
  globalSetup: './support/setup.ts',
  fullyParallel: true,
  forbidOnly: Boolean(process.env.CI),
  // One more than the cores, since a worker often waits for a frame.
  workers: Math.min(availableParallelism() + 1, 6),
  // These only end a test that hangs. They are far from what a busy machine needs.
  timeout: 120_000,
  expect: { timeout: 20_000 },
  reporter: 'list',
  // Projects start in this order, so the run does not end on one long test while the other workers idle.
  projects: [
    { name: 'long', testMatch: LONG },
    { name: 'site', testIgnore: LONG },
  ],
  use: {
    // Set by the global setup, before the workers read this file.
    baseURL: process.env.TEST_SITE,
    actionTimeout: 30_000,
    viewport: { width: 1280, height: 800 },
    contextOptions: { reducedMotion: 'reduce' },
    launchOptions: { executablePath: findChromium(), args: CHROMIUM_FLAGS },
  },
});
