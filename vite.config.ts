import react from '@vitejs/plugin-react';
import { defineConfig } from 'vitest/config';
import { languageFiles } from './scripts/plugins.ts';

// `vite build` makes the site, and `vite build --ssr` the command and the library.
export default defineConfig(({ command, isSsrBuild }) => ({
  base: './',
  plugins: [languageFiles(), react()],
  worker: { format: 'es', plugins: () => [languageFiles()] },
  ssr: command === 'build' ? { noExternal: true } : {},
  build: isSsrBuild
    ? {
        outDir: 'dist/node',
        copyPublicDir: false,
        rolldownOptions: { input: { vdash: 'src/cli/main.ts', index: 'src/index.ts' } },
      }
    : { outDir: 'dist/site', chunkSizeWarningLimit: 800 },
  test: { include: ['src/**/*.test.ts'], testTimeout: 60_000 },
}));
