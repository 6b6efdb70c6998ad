import { spawn } from 'node:child_process';
import { once } from 'node:events';

/** The address is our own, and has no character that `cmd` would read as its syntax. */
function opener(platform: NodeJS.Platform, address: string): [string, string[]] {
  // `start` takes an empty first argument as the window's title.
  if (platform === 'win32') return ['cmd', ['/c', 'start', '', address]];
  return [platform === 'darwin' ? 'open' : 'xdg-open', [address]];
}

/** Rejects if the system has no way to open it. It may not settle until the browser is closed. */
export async function openBrowser(address: string): Promise<void> {
  const [command, args] = opener(process.platform, address);
  // Detached, so that Ctrl+C ends the server and not the browser.
  const detached = process.platform !== 'win32';
  const child = spawn(command, args, { stdio: 'ignore', detached, windowsHide: true });
  child.unref();
  await once(child, 'exit');
  if (child.exitCode !== 0) throw new Error(`${command} failed`);
}
