import { mkdirSync, mkdtempSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

/** `__dirname` is the bundle's folder, where the package is unpacked too. */
export const packed = (name: string) => join(__dirname, 'package', name);

export const DIRTY = '<b onclick="go()">é</b>';

export const POLICY = `<anti-samy-rules>
  <directives/>
  <common-regexps/>
  <common-attributes/>
  <global-tag-attributes/>
  <tag-rules>
    <tag name="b" action="validate"/>
  </tag-rules>
  <css-rules/>
</anti-samy-rules>
`;

export function projectWith(files: Record<string, string | Buffer>) {
  const root = mkdtempSync(join(__dirname, 'Projet é '));
  for (const [name, contents] of Object.entries(files)) {
    mkdirSync(dirname(join(root, name)), { recursive: true });
    writeFileSync(join(root, name), contents);
  }
  return root;
}
