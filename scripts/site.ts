// What the built page needs to stand alone: its security policy, its offline cache, and one file.
import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import type { Plugin, Rolldown } from 'vite';

const sha256 = (text: string | Uint8Array): string =>
  createHash('sha256').update(text).digest('base64');

/** No directive names another host. The editor and the layout set styles inline. */
function withPolicy(html: string, scripts: string, workers: string): string {
  const policy = [
    "default-src 'none'",
    `script-src ${scripts}`,
    `worker-src ${workers}`,
    "style-src 'self' 'unsafe-inline'",
    "font-src 'self' data:",
    "img-src 'self' data: blob:",
    "connect-src 'self'",
    "base-uri 'none'",
    "form-action 'none'",
  ].join('; ');
  return html.replace(
    /<meta charset.*?>/,
    `$&\n    <meta http-equiv="Content-Security-Policy" content="${policy}" />`,
  );
}

/** Browsers ask for a linked icon again whenever the address changes. */
function withIcon(html: string): string {
  const icon = readFileSync(new URL('../public/icon.svg', import.meta.url), 'base64');
  return html.replace(/href="[^"]*icon\.svg"/, `href="data:image/svg+xml;base64,${icon}"`);
}

function pageOf(bundle: Rolldown.OutputBundle): Rolldown.OutputAsset {
  const page = bundle['index.html'];
  if (page?.type !== 'asset') throw new Error('The build has no index.html.');
  return page;
}

const contentOf = (file: Rolldown.OutputBundle[string]): string | Uint8Array =>
  file.type === 'chunk' ? file.code : file.source;

/** A step that sees the bundle after Vite's own have finished with it. */
function last(
  step: (this: Rolldown.PluginContext, bundle: Rolldown.OutputBundle) => void,
): Plugin['generateBundle'] {
  return {
    order: 'post',
    handler(_, bundle) {
      step.call(this, bundle);
    },
  };
}

/** Compressing a smaller file would save less than a packet. */
const WORTH_COMPRESSING = 2000;

/** Adds the policy, a service worker that lists every file, and a gzipped copy of each large text. */
export function offlineSite(): Plugin {
  return {
    name: 'offline-site',
    apply: 'build',
    config: () => ({
      // A browser that cannot preload modules still loads them.
      build: { modulePreload: { polyfill: false } },
      // Otherwise a worker keeps its hints for bundlers.
      worker: { rolldownOptions: { output: { comments: { annotation: false } } } },
    }),
    generateBundle: last(function (bundle) {
      const page = pageOf(bundle);
      page.source = withPolicy(withIcon(String(page.source)), "'self'", "'self'");
      const build = {
        version: sha256(Object.values(bundle).map(contentOf).map(sha256).join()),
        files: ['./', 'icon.svg', ...Object.keys(bundle).filter((name) => name !== page.fileName)],
      };
      for (const file of Object.values(bundle)) {
        const content = contentOf(file);
        if (!/\.(js|css)$/.test(file.fileName) || content.length < WORTH_COMPRESSING) continue;
        const source = gzipSync(content, { level: 9 });
        this.emitFile({ type: 'asset', fileName: `${file.fileName}.gz`, source });
      }
      const source = readFileSync(new URL('service-worker.js', import.meta.url), 'utf8');
      this.emitFile({
        type: 'asset',
        fileName: 'service-worker.js',
        source: `const BUILD = ${JSON.stringify(build)};\n${source}`,
      });
    }),
  };
}

/** Folds the page, its worker, its fonts and every language into vdash.html. */
export function singleFile(): Plugin[] {
  const inlineWorker: Plugin = {
    name: 'inline-worker',
    enforce: 'pre',
    resolveId(id, importer) {
      return id.endsWith('?worker') ? this.resolve(`${id}&inline`, importer) : undefined;
    },
  };
  const fold: Plugin = {
    name: 'single-file',
    generateBundle: last(function (bundle) {
      const all = (extension: string): string =>
        Object.values(bundle)
          .filter(({ fileName }) => fileName.endsWith(extension))
          .map((file) => String(contentOf(file)))
          .join('\n');
      // Only strings and patterns can hold these, and there the escape means the same.
      const script = all('.js').replace(/<(?=\/script|!--)/gi, '\\x3C');
      const html = withPolicy(
        withIcon(String(pageOf(bundle).source)),
        `'sha256-${sha256(script)}'`,
        'blob: data:',
      )
        .replace(/<link rel="stylesheet".*?>/, () => `<style>${all('.css')}</style>`)
        .replace(
          /<script type="module".*?<\/script>/,
          () => `<script type="module">${script}</script>`,
        );
      for (const name of Object.keys(bundle)) Reflect.deleteProperty(bundle, name);
      this.emitFile({ type: 'asset', fileName: 'vdash.html', source: html });
    }),
  };
  return [inlineWorker, fold];
}
