import { randomBytes } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';

/**
 * The empty page. Its script and style are inline so that the policy below, which the frames of the
 * rendered preview inherit, need name no address at all.
 */
export function pageShell(extensionFolder: string): string {
  const read = (path: string): string => readFileSync(join(extensionFolder, path), 'utf8');
  const nonce = randomBytes(16).toString('base64');
  const policy = [
    "default-src 'none'",
    `script-src 'nonce-${nonce}'`,
    "style-src 'unsafe-inline'",
    'img-src data:',
    "form-action 'none'",
    "base-uri 'none'",
  ];
  return `<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${policy.join('; ')}">
<style>${read('media/page.css')}</style>
</head>
<body><script nonce="${nonce}">${read('dist/webview.js')}</script></body>
</html>`;
}
