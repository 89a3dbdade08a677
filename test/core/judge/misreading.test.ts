import { describe, expect, test } from 'vitest';
import { scan } from '../../../core/scan';
import { ANTISAMY_MODES } from '../../support/modes';
import { attributeRule, tagRules } from '../../support/policies';
import { javaPolicy } from './support';

describe.each(ANTISAMY_MODES)('%s never writes what a browser would read as more', (mode) => {
  const run = (tags: string, html: string) => {
    const directives = { preserveComments: true, formatOutput: false };
    const { cleanHtml, findings } = scan(
      html,
      javaPolicy(mode, { directives, tags: tagRules(tags, 'validate', attributeRule('id')) }),
    );
    return { cleanHtml, codes: findings.map(({ code }) => code) };
  };

  const code = mode === 'documented' ? 'browser-would-misread' : 'server-lets-through';

  test('a comment that ends early once its marker is gone', () => {
    expect(run('p', '<p>a<!--[if]>><img>--></p>')).toEqual({
      cleanHtml: '<p>a</p>',
      codes: [code],
    });
  });

  test('a comment that ends a title once the svg is gone', () => {
    const { cleanHtml, codes } = run('title', '<svg><title>a<!--</title><img>--></title></svg>');
    expect(cleanHtml).toBe('<title>a</title>');
    expect(codes).toContain(code);
  });

  test('an image that becomes an img once the svg is gone', () => {
    expect(run('image', '<svg><image id=a /></svg>').cleanHtml).toBe('');
  });

  test('markup in noscript, and in attribute values', () => {
    expect(run('noscript', '<noscript id="</noscript>"><img></noscript>')).toEqual({
      cleanHtml: expect.stringMatching(/^<noscript id="&lt;\/noscript&gt;">&lt;img(>|&gt;)<\/noscript>$/),
      codes: ['tag-encoded'],
    });
  });

  test('a plaintext, which has no end', () => {
    expect(run('plaintext', '<plaintext>a')).toEqual({ cleanHtml: 'a', codes: [code] });
  });

  test('a script whose end tag would not end it', () => {
    expect(run('script', 'a<script><!--<script>')).toEqual({
      cleanHtml: 'a',
      codes: ['browser-would-misread'],
    });
  });
});
