import { defineConfig } from '@playwright/test';
import { findBrowser } from './e2e/browser.ts';

export default defineConfig({
  testDir: 'e2e',
  testMatch: '*.spec.ts',
  fullyParallel: true,
  workers: 2,
  retries: 0,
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
    launchOptions: await findBrowser(),
  },
});
