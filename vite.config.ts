import react from '@vitejs/plugin-react';
import type { UserConfig } from 'vite';
import { defineConfig } from 'vitest/config';
import { kernels } from './src/tooling/kernels-plugin.ts';
import { ownFilesOnly, serviceWorker, singleFile, woff2Only } from './src/tooling/offline-plugins.ts';

/** jsPDF would load these to turn HTML into PDF, which the app never asks of it. */
const rolldownOptions: { external: string[] } = { external: ['canvg', 'dompurify', 'html2canvas'] };

const app: UserConfig = {
  base: './',
  plugins: [react(), kernels(), woff2Only(), ownFilesOnly(), serviceWorker()],
  worker: { format: 'es', plugins: () => [kernels()] },
  build: { outDir: 'dist/app', chunkSizeWarningLimit: 1000, rolldownOptions },
};

const single: UserConfig = {
  publicDir: false,
  plugins: [react(), kernels(), woff2Only(), singleFile()],
  // A page opened from a file may start classic workers only.
  worker: { format: 'iife', plugins: () => [kernels()], rolldownOptions: { output: { codeSplitting: false } } },
  build: { outDir: 'dist/app', emptyOutDir: false, rolldownOptions },
};

const node: UserConfig = {
  publicDir: false,
  plugins: [kernels()],
  build: {
    ssr: true,
    outDir: 'dist/node',
    target: 'node20',
    rolldownOptions: { input: { cli: 'src/cli/main.ts', partner: 'src/cli/partner-main.ts', index: 'src/index.ts' } },
  },
};

export default defineConfig(({ mode }) => ({
  ...({ node, single }[mode] ?? app),
  test: { include: ['tests/{unit,package}/**/*.test.ts'], testTimeout: 180_000 },
}));
