import { expect, it } from 'vitest';
import { checkPolicy } from '../../../core/lint/check-policy';
import { ignoreFix } from '../../../core/lint/ignore-comments';
import { applyEdits } from '../../../core/text/span';
import { policyXml } from '../../support/policies';
import { open, type Setting } from './support';

const ignore = (words: string) => `<!-- antisamy-ignore ${words} -->`;
const regexp = (name: string, value = 'x') => `<regexp name="${name}" value="${value}"/>`;
const policy = (regexps: string) =>
  `<anti-samy-rules><common-regexps>${regexps}</common-regexps></anti-samy-rules>`;
const check = (xml: string, setting?: Setting) =>
  checkPolicy(open(xml, setting)).filter(({ code }) => code !== 'missing-section');
const messages = (xml: string, setting?: Setting) => check(xml, setting).map(({ message }) => message);

it('silences one check on one element, across other comments', () => {
  const xml = policy(
    `${ignore('unused-regexp: for later')}\n<!-- digits -->${regexp('a', '[.-_]')}${regexp('b')}`,
  );
  expect(check(xml).map(({ code }) => code)).toEqual(['accidental-range', 'unused-regexp']);
  expect(messages(xml)[1]).toContain('"b"');
});

it('reaches inside the element, but not into another file', () => {
  const base = policy(regexp('b'));
  const xml =
    ignore('unused-regexp') + policy(regexp('a')).replace('<common', '<include href="base.xml"/><common');
  expect(messages(xml, { files: { 'base.xml': base } })).toEqual(['No rule uses the regexp "b".']);
});

it.each([
  [
    ignore('accidental-range') + regexp('a'),
    'in documented mode, accidental-range finds nothing in this element',
  ],
  [ignore('unused-regex') + regexp('a'), 'no check on policies is called "unused-regex"'],
  [ignore('') + regexp('a'), 'it names no check'],
  [regexp('a') + ignore('unused-regexp'), 'it must stand right before an element'],
])('marks and removes the unused comment in %s', (regexps, why) => {
  const found = check(policy(regexps));
  const unused = found.find(({ code }) => code === 'unused-ignore');
  expect(found.map(({ code }) => code).sort()).toEqual(['unused-ignore', 'unused-regexp']);
  expect(unused.message).toBe(`This comment silences nothing: ${why}.`);
  expect(applyEdits(policy(regexps), unused.fixes[0].edits)).toBe(policy(regexp('a')));
});

it('never hides what stops loading, and offers no comment for it', () => {
  const xml = policy(ignore('invalid-regexp') + regexp('a', '('));
  const error = check(xml).find(({ code }) => code === 'invalid-regexp');
  expect(error.severity).toBe('error');
  expect(ignoreFix(error, open(xml))).toEqual([]);
  expect(messages(xml)[0]).toContain('what stops the policy from loading cannot be ignored');
});

it('hides a fault against the schema only in a mode that loads the policy', () => {
  const xml = policyXml({
    tags: `${ignore('unknown-xml-attribute')}<tag name="p" action="validate" note=""/>`,
  });
  const isShown = (mode) => check(xml, { mode }).some(({ code }) => code === 'unknown-xml-attribute');
  expect([isShown('documented'), isShown('java-dom')]).toEqual([false, true]);
});

it('leaves a comment that is all an attribute holds, since Java tells that from nothing', () => {
  const tags = `<tag name="p" action="validate"><attribute name="id">${ignore('x')}</attribute></tag>`;
  expect(check(policyXml({ tags })).find(({ code }) => code === 'unused-ignore').fixes).toEqual([]);
});

it.each(['\n', '\r\n'])('writes the comment in the layout of the file', (lineEnd) => {
  const xml = policy(`${lineEnd}\t${regexp('a')}${lineEnd}`);
  const fixed = applyEdits(xml, ignoreFix(check(xml)[0], open(xml))[0].edits);
  expect(fixed).toBe(policy(`${lineEnd}\t${ignore('unused-regexp')}${lineEnd}\t${regexp('a')}${lineEnd}`));
  expect(check(fixed)).toEqual([]);
});
