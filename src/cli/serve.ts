import { readdir, readFile } from 'node:fs/promises';
import { createServer, type IncomingMessage, type Server, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { extname, join, sep } from 'node:path';
import { contentPolicy } from '../tooling/content-policy.ts';
import { InputError } from '../words/input-error.ts';

const HOST: string = '127.0.0.1';
export const DEFAULT_PORT: number = 4173;
const PORTS_TO_TRY: number = 100;

const CONTENT_TYPES: Readonly<Record<string, string>> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.css': 'text/css; charset=utf-8',
  '.csv': 'text/csv; charset=utf-8',
  '.txt': 'text/plain; charset=utf-8',
  '.json': 'application/json',
  '.webmanifest': 'application/manifest+json',
  '.wasm': 'application/wasm',
  '.svg': 'image/svg+xml',
  '.png': 'image/png',
  '.woff2': 'font/woff2',
  '.woff': 'font/woff',
  '.ttf': 'font/ttf',
};

/** The file that an address names. It is looked up in the folder's listing, so no address can lead out of it. */
async function fileAt(root: string, url: string): Promise<{ name: string; body: Buffer } | undefined> {
  const path = decodeURIComponent(url.split('?')[0]);
  const wanted = path === '/' ? '/index.html' : path;
  const name = (await readdir(root, { recursive: true })).find((entry) => `/${entry.replaceAll(sep, '/')}` === wanted);
  return name === undefined ? undefined : { name, body: await readFile(join(root, name)) };
}

async function respond(root: string, request: IncomingMessage, response: ServerResponse): Promise<void> {
  if (request.method !== 'GET' && request.method !== 'HEAD') {
    response.writeHead(405, { allow: 'GET, HEAD' }).end();
    return;
  }
  const file = await fileAt(root, request.url ?? '/').catch(() => undefined);
  if (!file) {
    response.writeHead(404, { 'content-type': CONTENT_TYPES['.txt'] }).end('Not found\n');
    return;
  }
  response.writeHead(200, {
    'content-type': CONTENT_TYPES[extname(file.name)] ?? 'application/octet-stream',
    'content-length': file.body.length,
    'cache-control': 'no-cache',
    'x-content-type-options': 'nosniff',
    // A page states its own policy, but a worker takes its policy from its script's headers.
    ...(file.name.endsWith('.js') && { 'content-security-policy': contentPolicy() }),
  });
  response.end(file.body);
}

function listen(server: Server, port: number): Promise<NodeJS.ErrnoException | undefined> {
  return new Promise((resolve) => {
    server.once('error', resolve).listen(port, HOST, () => resolve(undefined));
  });
}

/** Serves the files under `root` on loopback. Without a port, it takes the first free one from the default. */
export async function serve(root: string, port?: number): Promise<{ server: Server; address: string }> {
  if (!(await fileAt(root, '/').catch(() => undefined))) {
    throw new InputError('The app has not been built. Run "npm run build" first.');
  }
  for (let attempt = 0; ; attempt++) {
    const server = createServer((request, response) => respond(root, request, response));
    const tried = port ?? DEFAULT_PORT + attempt;
    const failure = await listen(server, tried);
    if (!failure) return { server, address: `http://${HOST}:${(server.address() as AddressInfo).port}/` };
    if (port === undefined && attempt < PORTS_TO_TRY) continue;
    const cause = failure.code === 'EADDRINUSE' ? 'is in use' : `cannot be opened (${failure.code})`;
    throw new InputError(`Port ${tried} ${cause}. Choose another with --port.`);
  }
}
