// Installs the dependencies if they are missing or older than the lock file.
import { execSync } from 'node:child_process';
import { statSync } from 'node:fs';

const root = new URL('..', import.meta.url);
const modified = (path) => statSync(new URL(path, root), { throwIfNoEntry: false })?.mtimeMs ?? 0;

if (modified('node_modules/.package-lock.json') < modified('package-lock.json')) {
  // Under `npm install --global`, this npm would inherit that setting.
  const local = '--global=false --location=project';
  execSync(`npm ci --include=dev --ignore-scripts ${local}`, {
    cwd: root,
    stdio: ['ignore', 2, 2],
  });
}
