import { once } from 'node:events';
import { createServer } from 'node:http';
import { describe, expect, test } from 'vitest';
import { literalList, tagRules } from '../../support/policies';
import { COMMANDS_ONLY } from './capabilities';
import { withEditor, type Editor } from './editor';
import { configuration, ITALIC, POLICY, policyText, PROJECT, projectWith } from './fixtures';

const sanitize = (editor: Editor, name = 'a.html') =>
  editor.command('antisamy.sanitizeDocument', editor.uri(name));

test.each([false, true])('Sanitize Document is one edit that keeps the line endings (bare: %s)', (bare) =>
  withEditor({ files: PROJECT, capabilities: bare ? COMMANDS_ONLY : undefined }, async (editor) => {
    await editor.open('a.html', '<p onclick="go()">one</p>\r\n<i>two</i>\r\n');
    expect(await sanitize(editor)).toEqual({
      applied: true,
      message: 'Sanitized. 2 losses. Checked 1 document under policy.xml in mode documented.',
    });
    expect(editor.text('a.html')).toBe('<p>one</p>\r\ntwo\r\n');
    expect(await sanitize(editor)).toEqual({
      applied: false,
      message:
        'Nothing was changed. Nothing stripped by this policy. Checked 1 document under policy.xml in mode documented.',
    });
    expect(editor.appliedEdits).toHaveLength(1);
    if (!bare) expect(editor.appliedEdits[0].documentChanges[0].textDocument.version).toBe(1);
  }),
);

test('the output stays within the encoding of the file', () => {
  const page = '<p>caf\xe9 &#x4e2d;</p>';
  const files = { ...PROJECT, ...configuration({ policy: 'policy.xml', encoding: 'iso-8859-1' }) };
  return withEditor({ files: { ...files, 'a.html': Buffer.from(page, 'latin1') } }, async (editor) => {
    await editor.open('a.html', page);
    await sanitize(editor);
    expect(editor.text('a.html')).toMatch(/^<p>café &#(20013|x4e2d);<\/p>$/);
  });
});

test('a file that the editor opened in the wrong encoding is warned of once, and never sanitized', () => {
  const files = { ...PROJECT, 'a.html': Buffer.from('<i>caf\xe9</i>', 'latin1'), 'b.html': '<i>\ufffd</i>' };
  return withEditor({ files }, async (editor) => {
    for (const name of ['a.html', 'b.html']) await editor.open(name).then(() => editor.status(name));
    await editor.change('a.html', `${editor.text('a.html')} `).then(() => editor.status('a.html'));
    expect(editor.messages).toEqual([expect.stringMatching(/^a\.html is not UTF-8/)]);
    expect(await sanitize(editor)).toEqual({ applied: false, message: expect.stringContaining('Reopen') });
    expect((await sanitize(editor, 'b.html')).applied).toBe(true);
  });
});

test('on any failure nothing is edited, and the message names the cause', () =>
  withEditor({ files: PROJECT }, async (editor) => {
    const expectRefusal = async (name: string, cause: RegExp) => {
      expect(await sanitize(editor, name)).toEqual({ applied: false, message: expect.stringMatching(cause) });
      expect(editor.messages.at(-1)).toMatch(cause);
    };
    await expectRefusal('a.html', /not open/);
    await editor.open('a.html', ITALIC);
    await editor.open('policy.xml', POLICY.replace('</tag-rules>', ''));
    await expectRefusal('a.html', /policy\.xml:\d+/);
    await expectRefusal('policy.xml', /not an HTML document/);
    await editor.change('policy.xml', policyText({ directives: { maxInputSize: 3 } }));
    await expectRefusal('a.html', /maxInputSize/);
    await expect(editor.command('antisamy.sanitizeDocument')).rejects.toThrow(/URI/);
    expect(editor.appliedEdits).toEqual([]);
  }));

test.each([
  ['quick', 1],
  ['slow', 40_000],
])('an edit for an older version of a %s document is never applied', (_name, repeats) =>
  withEditor({ files: projectWith(policyText({ directives: { maxInputSize: 1e6 } })) }, async (editor) => {
    await editor.open('a.html', ITALIC.repeat(repeats));
    await editor.status('a.html');
    const outcome = sanitize(editor);
    await editor.change('a.html', 'typed since');
    expect(await outcome).toEqual({
      applied: false,
      message: expect.stringContaining('changed in the meantime'),
    });
    expect(editor.text('a.html')).toBe('typed since');
  }),
);

test('Sanitize Selection leaves the rest alone', () =>
  withEditor({ files: PROJECT }, async (editor) => {
    await editor.open('a.html', '<i>one</i> <u>two</u>');
    await editor.command(
      'antisamy.sanitizeSelection',
      editor.uri('a.html'),
      editor.at('a.html', '<u>two</u>').range,
    );
    expect(editor.text('a.html')).toBe('<i>one</i> two');
  }));

describe('imported stylesheets', () => {
  const embedding = policyText({
    directives: { embedStyleSheets: true, connectionTimeout: 60_000 },
    regexps:
      '<regexp name="offsiteURL" value="http://.*"/><regexp name="onsiteURL" value="/.*"/>' +
      '<regexp name="cssElementSelector" value="[a-z]+"/><regexp name="cssElementExclusion" value=""/>',
    tags: tagRules('style'),
    css: `<property name="color">${literalList('red')}</property>`,
  });
  const consent = { fetchImports: true, allowedHosts: ['127.0.0.1'] };

  test.each([
    ['with consent', { settings: consent }, 1],
    ['without consent', { settings: { ...consent, fetchImports: false } }, 0],
    ['in an untrusted workspace', { settings: consent, trusted: false }, 0],
    ['from a loopback host that is not listed', { settings: { fetchImports: true } }, 0],
    ['with consent only in the folder settings', { folderSettings: consent }, 0],
  ])('%s', async (_name, options, expected) => {
    let requests = 0;
    const server = createServer((_request, response) => {
      requests++;
      response.writeHead(200, { 'content-type': 'text/css' }).end('p { color: red }');
    }).listen(0, '127.0.0.1');
    await once(server, 'listening');
    await withEditor({ files: projectWith(embedding), ...options }, async (editor) => {
      editor.folderSettings.set(editor.uri('.'), options.folderSettings ?? {});
      await editor.notify('workspace/didChangeConfiguration', { settings: null });
      await editor.open(
        'a.html',
        `<style>@import url(http://127.0.0.1:${server.address().port}/a.css);</style>`,
      );
      expect((await editor.marks('a.html')).join()).toContain('css-import-removed');
      await editor.request('antisamy/preview', { uri: editor.uri('a.html') });
      expect(requests).toBe(0);

      const { message } = await sanitize(editor);
      expect(requests).toBe(expected);
      expect(editor.text('a.html').includes('red')).toBe(expected === 1);
      expect(message.includes('import')).toBe(expected === 0);
    }).finally(() => server.close());
  });
});
