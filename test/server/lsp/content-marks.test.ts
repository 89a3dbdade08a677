import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { withEditor } from './editor';
import { configuration, ITALIC, ITALIC_MARKS, POLICY, policyText, PROJECT, projectWith } from './fixtures';

const [WARNING, HINT] = [2, 4];

test.each([false, true])('marks are pushed at the right columns after an emoji and CRLF (bare: %s)', (bare) =>
  withEditor({ files: PROJECT, bare }, async (editor) => {
    const pushed = editor.next('textDocument/publishDiagnostics');
    await editor.open('a.html', '<p>one</p>\r\n😀 <b onclick="go()">two</b>');
    expect(await pushed).toMatchObject({
      version: 1,
      diagnostics: [
        {
          source: 'antisamy',
          code: 'attribute-not-allowed',
          severity: WARNING,
          ...(!bare && { tags: [1] }),
          range: { start: { line: 1, character: 6 }, end: { line: 1, character: 20 } },
        },
      ],
    });
  }),
);

test('a mark links to its rule and to its section of the manual', () =>
  withEditor({ files: PROJECT }, async (editor) => {
    await editor.open('a.html', '<script>x</script>');
    const [mark] = await editor.diagnostics('a.html');
    const manual = new URL(mark.codeDescription.href);
    expect(manual.hash).toBe('#tag-removed');
    expect(readFileSync(manual, 'utf8')).toMatch(/^#+ `?tag-removed`?$/m);
    const { uri, range } = mark.relatedInformation[0].location;
    await editor.open(uri);
    expect(editor.text(uri, range)).toBe('<tag name="script" action="remove">');
  }));

test('encoded tags stay visible, so they are not faded', () =>
  withEditor(
    { files: projectWith(policyText({ directives: { onUnknownTag: 'encode' } })) },
    async (editor) => {
      await editor.open('a.html', ITALIC);
      expect((await editor.diagnostics('a.html')).map(({ code, tags }) => [code, tags])).toEqual([
        ['tag-encoded', undefined],
        ['tag-encoded', undefined],
      ]);
    },
  ));

test('a byte-order mark that an editor sends shifts nothing', () =>
  withEditor({ files: PROJECT }, async (editor) => {
    await editor.open('a.html', `\ufeff${ITALIC}\n${ITALIC}`);
    expect(await editor.marks('a.html')).toEqual([...ITALIC_MARKS, ...ITALIC_MARKS]);
    await editor.open('b.xml', `\ufeff${POLICY.replaceAll('\n', '').replace('"remove"', '"delete"')}`);
    expect((await editor.marks('b.xml')).join()).toMatch(/ delete$/);
  }));

test('until a policy is chosen, every mark is a hint and nothing is faded', () =>
  withEditor({}, async (editor) => {
    await editor.open('a.html', '<p onclick="go()"><script>x</script></p>');
    await editor.open('too-deep.html', '<div>'.repeat(2000));
    const severities = async (name: string) =>
      (await editor.diagnostics(name)).map(({ severity }) => severity);
    expect(await severities('a.html')).toEqual([HINT, HINT]);
    expect((await editor.diagnostics('a.html')).flatMap(({ tags }) => tags ?? [])).toEqual([]);
    expect(await severities('too-deep.html')).toEqual([HINT]);
    expect(await editor.status('a.html')).toMatchObject({
      policy: { name: 'antisamy.xml', builtIn: true, chosen: false },
      mode: 'documented',
      modeChosen: false,
      count: 2,
    });
  }));

test('repeats are capped by kind, with a count of the rest, until the cap is lifted', () =>
  withEditor({ files: PROJECT, settings: { maxRepeats: 2 } }, async (editor) => {
    await editor.open('a.html', `${ITALIC.repeat(5)}<u>y</u>`);
    const marks = [...ITALIC_MARKS, ...ITALIC_MARKS, 'tag-not-allowed <u>', 'tag-not-allowed </u>'];
    expect(await editor.marks('a.html')).toEqual(marks);
    const notes = (await editor.diagnostics('a.html')).map(
      ({ message }) => /\d+ more.*/.exec(message)?.[0] ?? '',
    );
    expect(notes).toEqual(['', '', '3 more like this are not listed.', '', '', '']);
    expect((await editor.status('a.html')).count).toBe(6);

    editor.settings = { maxRepeats: 0 };
    await editor.notify('workspace/didChangeConfiguration', { settings: null });
    expect(await editor.marks('a.html')).toHaveLength(12);
  }));

test('the configuration sets severities and excludes files', () => {
  const severity = { 'tag-not-allowed': 'off', 'tag-removed': 'error' };
  const files = { ...PROJECT, ...configuration({ policy: 'policy.xml', exclude: ['dist/**'], severity }) };
  return withEditor({ files }, async (editor) => {
    await editor.open('a.html', `${ITALIC}<script>x</script>`);
    await editor.open('dist/a.html', '<script>x</script>');
    expect(await editor.diagnostics('a.html')).toMatchObject([{ code: 'tag-removed', severity: 1 }]);
    expect(await editor.marks('dist/a.html')).toEqual([]);
    expect((await editor.status('dist/a.html')).state).toBe('excluded');
    expect(await editor.request('textDocument/hover', editor.at('dist/a.html', 'script'))).toBeNull();
  });
});

test('the status gives the size against the limit, and a larger document is marked where it falls', () =>
  withEditor({ files: projectWith(policyText({ directives: { maxInputSize: 10 } })) }, async (editor) => {
    await editor.open('a.html', 'ééééé');
    expect(await editor.status('a.html')).toMatchObject({ state: 'checked', size: { used: 10, limit: 10 } });
    await editor.change('a.html', 'éééééé');
    expect(await editor.status('a.html')).toMatchObject({
      state: 'checked',
      refusal: { kind: 'throws', message: expect.stringContaining('too large') },
      size: { used: 12, limit: 10, unit: 'UTF-8 bytes' },
    });
    expect(await editor.marks('a.html')).toEqual(['input-too-large é']);
  }));

test('the mark at the limit offers the removal that makes the document fit', () =>
  withEditor({ files: projectWith(policyText({ directives: { maxInputSize: 30 } })) }, async (editor) => {
    await editor.open('a.html', '<p onclick=x>the words that overflow</p>');
    const [action] = await editor.codeActions('a.html', 'flow');
    await editor.runAction(action);
    expect(editor.text('a.html')).toBe('<p>the words that overflow</p>');
    expect(await editor.marks('a.html')).toEqual([]);
  }));

test('anythinggoes is warned of: in the status, or once as a message where there is no status item', async () => {
  const files = configuration({ policy: 'anythinggoes' });
  await withEditor({ files }, async (editor) => {
    const checked = editor.next('antisamy/didCheck');
    await editor.open('a.html', 'x');
    expect((await checked).policy.warning).toMatch(/production/);
  });
  await withEditor({ files, bare: true }, async (editor) => {
    for (const name of ['a.html', 'b.html']) await editor.open(name, 'x').then(() => editor.status(name));
    expect(editor.messages).toEqual([expect.stringMatching(/production/)]);
  });
});

test('closing a document takes its marks back', () =>
  withEditor({ files: PROJECT }, async (editor) => {
    await editor.open('a.html', ITALIC);
    expect(await editor.marks('a.html')).toEqual(ITALIC_MARKS);
    await editor.close('a.html');
    expect(await editor.diagnostics('a.html')).toEqual([]);
  }));
