// Finds a browser for the tests, without root and, on Linux, without a download.
import { execFileSync } from 'node:child_process';
import { existsSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { delimiter, dirname, join } from 'node:path';
import { chromium, type LaunchOptions } from '@playwright/test';

const COMMANDS = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'];

/**
 * A full Chromium builds the pop-ups of its address bar for each window, which takes a core for a
 * second or two. The switch replaces Playwright's own, so the features that it turns off follow.
 */
const UNWANTED_FEATURES = `WebUIOmniboxPopup WebUIOmniboxAimPopup
  AimEnabled AvoidCorsURLLoaderRestartOnRedirect AvoidUnnecessaryBeforeUnloadCheckSync
  DestroyProfileOnBrowserClose HttpsFirstBalancedModeAutoEnable HttpsUpgrades LensOverlay MediaRouter
  NetworkTimeServiceQuerying OptimizationHints PaintHolding PreconnectToSearch
  SuppressFullscreenFromUnfocusedView TcpPortRandomizationWin ThirdPartyStoragePartitioning`;

/** Playwright's workers load its configuration again, and inherit the choice in the environment. */
export async function findBrowser(): Promise<LaunchOptions> {
  process.env.CHROMIUM_PATH ||= installed() ?? (await provided());
  return {
    executablePath: process.env.CHROMIUM_PATH,
    args: [`--disable-features=${UNWANTED_FEATURES.split(/\s+/).join()}`],
  };
}

function installed(): string | undefined {
  const folders = (process.env.PATH ?? '').split(delimiter);
  const onPath = COMMANDS.flatMap((command) => folders.map((folder) => join(folder, command)));
  return [...onPath, chromium.executablePath()].find(starts);
}

/** A file may be there and not start: it lacks a library, or only says how to install a browser. */
function starts(path: string): boolean {
  if (!existsSync(path)) return false;
  if (process.platform !== 'linux') return true;
  try {
    execFileSync(path, ['--version'], { stdio: 'ignore' });
    return true;
  } catch {
    return false;
  }
}

async function provided(): Promise<string> {
  if (process.platform === 'linux' && process.arch === 'x64') return unpacked();
  const cli = createRequire(import.meta.url).resolve('@playwright/test/cli');
  execFileSync(process.execPath, [cli, 'install', 'chromium'], { stdio: 'inherit' });
  return chromium.executablePath();
}

async function unpacked(): Promise<string> {
  // Only when it takes itself to be on Lambda does it add the libraries that a bare system lacks.
  process.env.AWS_EXECUTION_ENV ??= 'AWS_Lambda_nodejs20.x';
  const { default: packed } = await import('@sparticuz/chromium');
  const path = await packed.executablePath();
  // Its font settings name /tmp wherever it is unpacked, and with no font at all Chromium crashes.
  const fonts = join(dirname(path), 'fonts');
  process.env.FONTCONFIG_FILE = join(fonts, 'vdash.conf');
  writeFileSync(
    process.env.FONTCONFIG_FILE,
    `<fontconfig><dir>${fonts}</dir><cachedir>${fonts}-cache</cachedir></fontconfig>`,
  );
  return path;
}
