import { readFileSync } from 'node:fs';
import { extname, join } from 'node:path';
import { ROOT } from './bundle.mjs';

const CODE_OR_RELATIVE_LINK = /```[^]*?```|`[^`\n]*`|(!?)\[([^\]]*)\]\((?![a-z]+:|#)([^)#\s]+)[^)]*\)/g;

function inlinePicture(text, path) {
  const type = extname(path).slice(1).replace('jpg', 'jpeg');
  return `![${text}](data:image/${type};base64,${readFileSync(join(ROOT, path), 'base64')})`;
}

/**
 * VS Code's page for an extension loads nothing from the extension's own files. So the README's pictures
 * are put inline, and a link to another file becomes that file's path.
 */
export function extensionPage(readme) {
  return readme.replace(CODE_OR_RELATIVE_LINK, (code, isPicture, text, path) => {
    if (path === undefined) return code;
    if (isPicture) return inlinePicture(text, path);
    return text.includes(path) ? text : `${text} (\`${path}\`)`;
  });
}
