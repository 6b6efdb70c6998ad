import { defineConfig } from '@playwright/test';
import { findBrowser } from './e2e/browser.ts';

export default defineConfig({
  testDir: 'e2e',
  testMatch: '*.spec.ts',
  fullyParallel: true,
  workers: 2,
  retries: 0,
  // Generous, because tests wait on the page's state and two busy cores must not fail them.
  timeout: 90_000,
  expect: { timeout: 15_000 },
  forbidOnly: Boolean(process.env.CI),
  reporter: 'list',
  // The system picks a free port, and Playwright puts the address that is printed in VDASH_URL.
  webServer: {
    command: 'node dist/node/vdash.js serve --no-open --port 0',
    wait: { stdout: /(?<VDASH_URL>http:\/\/127\.0\.0\.1:\d+\/)/ },
  },
  use: {
    baseURL: process.env.VDASH_URL,
    viewport: { width: 1280, height: 720 },
    // Marks are measured where they come to rest. motion.spec.ts watches them get there.
    contextOptions: { reducedMotion: 'reduce' },
    // Caching the whole site for each test is slow. The tests of working offline allow it.
    serviceWorkers: 'block',
    launchOptions: await findBrowser(),
  },
});
