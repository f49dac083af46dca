import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import type { Plugin, PluginOption } from 'vite';
import { viteSingleFile } from 'vite-plugin-singlefile';
import { contentPolicy } from './content-policy.ts';
import { serveOffline } from './service-worker.ts';

const ICON: string = 'icon.svg';

/** KaTeX lists each font in three formats, and every browser that runs the app reads the first. */
export function woff2Only(): Plugin {
  return {
    name: 'conelab:woff2-only',
    enforce: 'pre',
    transform: (code, id) =>
      id.endsWith('katex.min.css') ? code.replaceAll(/,url\([^)]+\.(?:woff|ttf)\) format\([^)]+\)/g, '') : null,
  };
}

function withPolicy(html: string, scripts?: string): string {
  return html.replace(
    /<meta charset[^>]*>/,
    `$&\n    <meta http-equiv="Content-Security-Policy" content="${contentPolicy(scripts)}" />`,
  );
}

/** Only the build has the policy: the development server needs inline scripts and a socket. */
export function ownFilesOnly(): Plugin {
  return { name: 'conelab:own-files-only', apply: 'build', transformIndexHtml: (html) => withPolicy(html) };
}

/** The inline scripts of a page, as a policy names them. A browser hashes a script after it has parsed the page. */
function scriptHashes(html: string): string {
  const hashOf = (script: string): string =>
    createHash('sha256').update(script.replace(/\r\n?/g, '\n').replaceAll('\0', '\ufffd')).digest('base64');
  return Array.from(html.matchAll(/<script[^>]*>(.*?)<\/script>/gs), ([, script]) => `'sha256-${hashOf(script)}'`).join(
    ' ',
  );
}

/** Writes `sw.js`, which stores every file of this build. Assets have hashes in their names; the other two are hashed here. */
export function serviceWorker(): Plugin {
  return {
    name: 'conelab:service-worker',
    enforce: 'post',
    generateBundle: {
      order: 'post',
      handler(_, bundle): void {
        const files = [
          './',
          ICON,
          ...Object.keys(bundle)
            .filter((name) => name.startsWith('assets/'))
            .sort(),
        ];
        const version = createHash('sha256')
          .update(files.join() + readFileSync('index.html') + readFileSync(`public/${ICON}`))
          .digest('hex')
          .slice(0, 12);
        const source = `(${serveOffline})(self, ${JSON.stringify(version)}, ${JSON.stringify(files)});\n`;
        this.emitFile({ type: 'asset', fileName: 'sw.js', source });
      },
    },
  };
}

/** Puts the whole app, worker and icon included, into `conelab.html`. */
export function singleFile(): PluginOption {
  const icon = `data:image/svg+xml;base64,${readFileSync(`public/${ICON}`, 'base64')}`;
  return [
    {
      name: 'conelab:inline-worker',
      enforce: 'pre',
      transform: (code, id) => (id.endsWith('/worker/pool.ts') ? code.replace('?worker', '?worker&inline') : null),
      transformIndexHtml: { order: 'pre', handler: (html) => html.replace(`/${ICON}`, icon) },
    },
    viteSingleFile(),
    {
      name: 'conelab:name-single-file',
      enforce: 'post',
      generateBundle: {
        order: 'post',
        handler(_, bundle): void {
          const page = bundle['index.html'];
          if (page?.type !== 'asset') throw new Error('The build made no page.');
          const html = Buffer.from(page.source).toString();
          this.emitFile({ type: 'asset', fileName: 'conelab.html', source: withPolicy(html, scriptHashes(html)) });
          delete bundle['index.html'];
        },
      },
    },
  ];
}
