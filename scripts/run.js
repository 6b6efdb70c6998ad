// Runs a TypeScript file of this project without a build: node scripts/run.js FILE [ARGUMENT...]
import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { createServer } from 'vite';

const [file] = process.argv.splice(2, 1);
const server = await createServer({
  root: fileURLToPath(new URL('..', import.meta.url)),
  server: { middlewareMode: true, ws: false, watch: null },
  optimizeDeps: { noDiscovery: true },
  logLevel: 'silent',
});
try {
  const { finished } = await server.ssrLoadModule(resolve(file));
  // A file that cannot await at its top level exports this, and may load more until then.
  await finished;
} catch (error) {
  console.error(error.stack);
  process.exitCode = 2;
} finally {
  await server.close();
}
