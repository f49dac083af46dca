/** The app may load its own files and what it makes in memory, and nothing else. `scripts` names the scripts that may run. */
export function contentPolicy(scripts: string = "'self'"): string {
  return [
    "default-src 'self' data: blob:",
    `script-src ${scripts} 'wasm-unsafe-eval'`,
    "worker-src 'self' blob:",
    // Formulas and exported figures carry their styles with them.
    "style-src 'self' 'unsafe-inline'",
    "object-src 'none'",
    "frame-src 'none'",
    "base-uri 'none'",
    "form-action 'none'",
  ].join('; ');
}
