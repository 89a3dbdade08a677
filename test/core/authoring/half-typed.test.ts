import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { complete } from '../../../core/authoring/completion';
import { describePolicy } from '../../../core/authoring/effective-policy';
import { hover } from '../../../core/authoring/hover';
import { findDefinition, findLinks, findReferences } from '../../../core/authoring/navigation';
import { outline, type OutlineItem } from '../../../core/authoring/outline';
import { prepareRename, rename } from '../../../core/authoring/rename';
import { listTestTargets, testValue } from '../../../core/authoring/test-value';
import { MODE_NAMES } from '../../../core/engines';
import { buildPolicy } from '../../../core/policy/build';
import { STARTERS } from '../../../core/policy/starters';
import type { Span } from '../../../core/text/span';
import { open } from './fixture';

const read = (path: string) => readFileSync(join(__dirname, '../../..', path), 'utf8');
const within = (outer: Span, inner: Span) =>
  outer.start <= inner.start && inner.start <= inner.end && inner.end <= outer.end;

/** VS Code drops the whole outline if one item has no name or does not hold its name and children. */
const isSound = (item: OutlineItem): boolean =>
  item.name.trim() !== '' &&
  within(item, item.nameSpan) &&
  item.children.every((child) => within(item, child) && isSound(child));

/** Runs every feature, and checks the ranges that an editor is strict about. */
function exercise(text: string, offset: number) {
  const sources = open({ 'policy.xml': text }, MODE_NAMES[offset % MODE_NAMES.length]);
  const where = [sources, 'policy.xml', offset] as const;
  const cursor = { start: offset, end: offset };
  const isRight =
    [complete(...where), hover(...where)].every((span) => !span || within(span, cursor)) &&
    outline(sources, 'policy.xml').every(isSound);
  findDefinition(...where);
  findReferences(...where, true);
  prepareRename(...where);
  rename(...where, 'renamed');
  testValue(...where, '10px');
  findLinks(sources, 'policy.xml');
  listTestTargets(sources);
  describePolicy(buildPolicy(sources));
  expect(isRight, `after ${text.slice(Math.max(0, offset - 80), offset)}`).toBe(true);
}

it.each(STARTERS)('answers on $file cut at each line', ({ file }) => {
  const text = read(`policies/${file}`);
  let previousShape: string;
  for (const { 0: line, index } of text.matchAll(/.*\n/g)) {
    // The quick run takes one of each run of lines that differ only in their values.
    const shape = line.replace(/"[^"]*"/g, '');
    if (shape === previousShape && !process.env.ANTISAMY_RUNS) continue;
    previousShape = shape;
    const prefix = text.slice(0, index + line.length);
    // In the last value, where the features have most to do.
    exercise(prefix, Math.max(0, prefix.lastIndexOf('"')));
  }
});

it('answers at each keystroke, at the end of a file and in its middle', () => {
  const text = read('examples/mistakes.xml').replace(/\n\s+/g, '\n');
  for (let offset = 0; offset < text.length; offset++) {
    const typed = text.slice(0, offset);
    exercise(typed, offset);
    exercise(typed + text.slice(text.indexOf('\n', offset)), offset);
  }
});
