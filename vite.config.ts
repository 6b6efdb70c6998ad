import react from '@vitejs/plugin-react';
import { defineConfig, type Plugin, type ViteUserConfig } from 'vitest/config';
import { languageFiles } from './scripts/plugins.ts';
import { offlineSite, singleFile } from './scripts/site.ts';

/** Reading the rules files is most of the build, and is meant to be. */
const checks = { bundlerTimings: false };

/** `vite build` */
const site: ViteUserConfig = {
  plugins: [languageFiles(), react(), offlineSite()],
  // Vite's scan does not enter workers, and a package that it meets later can reload the page.
  optimizeDeps: { entries: ['index.html', 'src/app/worker/worker.ts'] },
  worker: { format: 'es', plugins: () => [languageFiles()], rolldownOptions: { checks } },
  build: {
    outDir: 'dist/site',
    license: { fileName: 'licences/libraries.txt' },
    chunkSizeWarningLimit: 800,
    rolldownOptions: { checks },
  },
};

/** `vite build --mode single` adds vdash.html, which runs from a disk with no server. */
const inOneChunk = { checks, output: { codeSplitting: false } };
const single: ViteUserConfig = {
  plugins: [languageFiles(), react(), singleFile()],
  worker: { format: 'iife', plugins: () => [languageFiles()], rolldownOptions: inOneChunk },
  build: {
    outDir: 'dist/site',
    emptyOutDir: false,
    assetsInlineLimit: Infinity,
    chunkSizeWarningLimit: Infinity,
    modulePreload: false,
    rolldownOptions: inOneChunk,
  },
};

/** `vite build --ssr` makes the library. */
const library: ViteUserConfig = {
  plugins: [languageFiles()],
  ssr: { noExternal: true },
  build: {
    outDir: 'dist/library',
    copyPublicDir: false,
    // Otherwise the entry also exports what its chunks share, under made-up names.
    rolldownOptions: { checks, input: 'src/index.ts', preserveEntrySignatures: 'strict' },
  },
};

/** `vite build --ssr --mode command`. Node starts it sooner as minified CommonJS. */
const command: ViteUserConfig = {
  plugins: [languageFiles({ rulesApart: true }), commonJsFolder()],
  ssr: { noExternal: true },
  build: {
    outDir: 'dist/node',
    emitAssets: true,
    copyPublicDir: false,
    license: { fileName: 'licences.txt' },
    minify: true,
    rolldownOptions: {
      checks,
      input: { vdash: 'src/cli/main.ts' },
      output: {
        format: 'cjs',
        entryFileNames: '[name].js',
        chunkFileNames: 'assets/[name]-[hash].js',
      },
    },
  },
};

/** The package as a whole is made of ES modules. */
function commonJsFolder(): Plugin {
  return {
    name: 'commonjs-folder',
    generateBundle() {
      this.emitFile({
        type: 'asset',
        fileName: 'package.json',
        source: '{ "type": "commonjs" }\n',
      });
    },
  };
}

export default defineConfig(({ mode, isSsrBuild }) => ({
  ...(isSsrBuild ? (mode === 'command' ? command : library) : mode === 'single' ? single : site),
  base: './',
  test: {
    include: ['{src,bench}/**/*.test.ts'],
    // Loading the languages and warming the compiler afresh for each file costs more than its tests.
    isolate: false,
    testTimeout: 180_000,
    maxWorkers: '100%',
  },
}));
