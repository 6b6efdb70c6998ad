// Builds the site, the single file, the command, and the library with its types.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { rmSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import './install.js';

const root = fileURLToPath(new URL('..', import.meta.url));
const VITE = ['node_modules/vite/bin/vite.js', 'build', '--logLevel', 'warn'];
const TSC = ['node_modules/typescript/bin/tsc', '-p', 'tsconfig.types.json'];

async function inTurn(...commands) {
  for (const args of commands) {
    // Standard output is left to npm, since scripts read the tarball's name from `npm pack`.
    const child = spawn(process.execPath, args, { cwd: root, stdio: ['ignore', 2, 2] });
    const [status] = await once(child, 'exit');
    if (status === 0) continue;
    process.exitCode = 1;
    return;
  }
}

// Unlike Vite, tsc leaves the output of a source that is gone.
rmSync(new URL('../dist/types', import.meta.url), { recursive: true, force: true });
console.error('Building Vdash…');
const builds = [[], ['--mode', 'single'], ['--ssr'], ['--ssr', '--mode', 'command']];
// Vite allows one build of a project at a time.
await Promise.all([inTurn(...builds.map((flags) => [...VITE, ...flags])), inTurn(TSC)]);
