import { expect } from 'vitest';
import { checkPolicy } from '../../../core/lint/check-policy';
import type { Mode } from '../../../core/mode';
import { openPolicy } from '../../../core/open-policy';
import { applyEdits } from '../../../core/text/span';
import { dedent, expectMarks } from '../../support/carets';

export interface Setting {
  mode?: Mode;
  /** Included files, by name. */
  files?: Record<string, string>;
}

export function open(text: string, { mode = 'documented', files = {} }: Setting = {}) {
  const all = { ...files, 'policy.xml': text };
  const readInclude = (href: string) =>
    href in all ? { file: href, text: all[href] } : { failure: 'there is no such file' };
  return openPolicy(text, { file: 'policy.xml', mode, readInclude });
}

/** A fixture that does not hold the root element is put inside one. */
function frame(fixture: string) {
  return fixture.includes('<anti-samy-rules') || fixture.includes('<other-root')
    ? ['', '']
    : ['<anti-samy-rules>\n', '\n</anti-samy-rules>'];
}

/** Helpers that look only at the marks of one check. */
export function forCode(code: string, usual: Setting = {}) {
  const find = (text: string, setting?: Setting) => {
    const [before, after] = frame(text);
    const shift = <T extends { start: number; end: number }>(span: T) => ({
      ...span,
      start: span.start - before.length,
      end: span.end - before.length,
    });
    return checkPolicy(open(before + text + after, { ...usual, ...setting }))
      .filter((diagnostic) => diagnostic.code === code)
      .map(shift);
  };
  return {
    find,
    /** Expects exactly the marks that are drawn, and gives them. */
    marks(fixture: string, setting?: Setting) {
      let found: ReturnType<typeof find> = [];
      expectMarks(fixture, (text) => (found = find(text, setting)));
      return found;
    },
    /** Applies a fix of the first mark, with each kind of line end. */
    fixes(title: string, before: string, after: string, setting?: Setting) {
      for (const lineEnd of ['\n', '\r\n', '\r']) {
        const [text, expected] = [before, after].map((each) => dedent(each).replaceAll('\n', lineEnd));
        const [opening, closing] = frame(text).map((each) => each.replace('\n', lineEnd));
        const whole = opening + text + closing;
        const offered =
          checkPolicy(open(whole, { ...usual, ...setting })).find((each) => each.code === code)?.fixes ?? [];
        expect(offered.map((fix) => fix.title)).toContain(title);
        expect(applyEdits(whole, offered.find((fix) => fix.title === title)!.edits)).toBe(
          opening + expected + closing,
        );
      }
    },
  };
}
