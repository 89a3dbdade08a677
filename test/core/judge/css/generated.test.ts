import { describe, expect, test } from 'vitest';
import { MODE_NAMES } from '../../../../core/engines';
import { applyEdits } from '../../../../core/text/span';
import {
  CSS_REGEXPS,
  CSS_RULES,
  damage,
  generateDeclarations,
  generateStylesheet,
} from '../../../conformance/css-generator';
import { Random } from '../../../conformance/random';
import { policyOf } from '../../../support/policies';
import { inAttribute, inStylesheet } from './support';

describe.each([
  { what: 'attributes', generate: generateDeclarations, scan: inAttribute },
  { what: 'stylesheets', generate: generateStylesheet, scan: inStylesheet },
])('generated $what', ({ generate, scan }) => {
  const random = new Random(11);
  const whole = Array.from({ length: 200 }, () => generate(random));
  const samples = [...whole, ...whole.map((css) => damage(random, damage(random, css)))];
  const parts = { css: CSS_RULES, regexps: CSS_REGEXPS };

  test.each([...MODE_NAMES, 'java-dom@1.5.3', 'java-sax@1.7.7'] as const)(
    'have marks that lie in the text, apart, in %s',
    (mode) => {
      const policy = policyOf(parts, mode);
      const faulty = samples.filter((css) => {
        const losses = scan(policy, css).findings.filter(({ effect }) => effect !== 'none');
        return losses.some(
          ({ start, end, focus = { start, end } }, index) =>
            start < (losses[index - 1]?.end ?? 0) ||
            focus.start < start ||
            focus.start >= focus.end ||
            focus.end > end ||
            end > css.length,
        );
      });
      expect(faulty).toEqual([]);
    },
  );

  test('are cleaned for good in one scan in documented mode', () => {
    const policy = policyOf(parts);
    for (const css of samples) {
      const { cleanCss } = scan(policy, css);
      expect(scan(policy, cleanCss), css).toMatchObject({ cleanCss, findings: [] });
    }
  });

  test('lose in documented mode exactly what is marked', () => {
    const policy = policyOf(parts);
    for (const css of whole) {
      const { cleanCss, findings } = scan(policy, css);
      const losses = findings.filter(({ code }) => code !== 'css-comment-removed');
      const rest = scan(
        policy,
        applyEdits(
          css,
          losses.map(({ start, end }) => ({ start, end, text: '' })),
        ),
      );
      expect(rest.cleanCss, css).toBe(cleanCss);
      expect(rest.findings, css).toHaveLength(findings.length - losses.length);
    }
  });
});
