import { describe, expect, it } from 'vitest';
import { parse } from '../../../../core/engines/antisamy/parse';
import { firstWithout, releaseOf, type DifferenceName } from '../../../../core/engines/antisamy/versions';
import type { Difference } from '../../../../core/engines/antisamy/versions/difference';
import { HTML_DIFFERENCES } from '../../../../core/engines/antisamy/versions/html';
import type { Node } from '../../../../core/html/tree';

const escape = (text: string) =>
  text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;');

function spell(node: Node, inScript = false): string {
  if (node.kind === 'comment') return '';
  if (node.kind === 'text') return inScript ? node.data : escape(node.data);
  const attributes = node.attributes.map(({ name, value }) => ` ${name}="${escape(value)}"`).join('');
  const content = node.children.map((child) => spell(child, node.name === 'script')).join('');
  return `<${node.name}${attributes}>${content}${/^(br|hr|col)$/.test(node.name) ? '' : `</${node.name}>`}`;
}

function read(html: string, version: string, without?: DifferenceName): string {
  const release = releaseOf(version, 'sax');
  const has = without ? { ...release.has, [without]: false } : release.has;
  return parse(html, { ...release, has })
    .root.children.map((node) => spell(node))
    .join('');
}

describe('the example of each difference in reading HTML', () => {
  const rows = Object.entries(HTML_DIFFERENCES) as [DifferenceName, Difference][];
  it.each(rows.filter(([, { example }]) => example))('%s', (name, { to, example }) => {
    const { input, there, newest } = example!;
    expect(read(input, to)).toBe(there);
    expect(read(input, to, name)).not.toBe(there);
    expect(read(input, firstWithout(name))).not.toBe(there);
    expect(read(input, '1.7.8')).toBe(newest);
  });
});
