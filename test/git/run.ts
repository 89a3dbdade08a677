// Compares a policy with its revisions in a real repository, from the command line and in the language server.
import assert from 'node:assert/strict';
import { execFileSync, spawnSync } from 'node:child_process';
import { rmSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { withEditor, type Editor } from '../server/lsp/editor';
import { including, POLICY, POLICY_WITH_I, policyText } from '../server/lsp/fixtures';
import { tagRules } from '../support/policies';

const CLI = join(__dirname, '../../dist/cli.js');
const files = { 'conf/policy.xml': including('../my base.xml'), 'my base.xml': POLICY_WITH_I };

/** The first commit does not load. The last allows `i` through the include, and the working copy `u` instead. */
function commitHistory(editor: Editor) {
  const settings = ['user.name=test', 'user.email=', 'commit.gpgsign=false'].flatMap((each) => ['-c', each]);
  const git = (...words: string[]) => execFileSync('git', [...settings, ...words], { cwd: editor.root });
  git('init', '-q');
  symlinkSync('policy.xml', editor.path('conf/link.xml'));
  for (const path of ['conf', '.']) {
    git('add', path);
    git('commit', '-qm', path);
  }
  editor.write('my base.xml', policyText({ tags: tagRules('u') }));
}

function commandLine(editor: Editor) {
  const diff = (...words: string[]) =>
    spawnSync(process.execPath, [CLI, 'diff', ...words], { cwd: editor.path('conf'), encoding: 'utf8' });
  for (const name of ['policy.xml', 'link.xml']) {
    const { stdout } = diff(`HEAD:${name}`, 'policy.xml');
    assert.match(
      stdout,
      /Newly allowed.*\n.*<u>.* \((?!HEAD).*my base\.xml:\d+\)[^]*<i>.* \(HEAD:.*my base\.xml:\d+\)/,
    );
  }
  editor.write('conf/new.xml', POLICY);
  for (const [old, says] of [
    ['HEAD~:policy.xml', /At HEAD~, the policy does not load[^]*no such file at HEAD~/],
    ['HEAD:new.xml', /new\.xml: there is no such file at HEAD/],
    ['nope:policy.xml', /git knows no revision "nope"/],
    ['--all:policy.xml', /git knows no revision "--all"/],
    ['$(echo HEAD):policy.xml', /git knows no revision "\$\(echo HEAD\)"/],
  ] as const) {
    const { status, stderr } = diff('--', old, 'policy.xml');
    assert.match(stderr, says);
    assert.equal(status, 2);
  }
}

function compare(editor: Editor) {
  const uri = editor.uri('conf/policy.xml');
  return editor.request('antisamy/comparePolicies', { before: uri, after: uri, revision: 'HEAD' });
}

async function main() {
  await withEditor({ files }, async (editor) => {
    commitHistory(editor);
    commandLine(editor);
    const { title, sections } = await compare(editor);
    assert.equal(title, 'From policy.xml at HEAD to policy.xml as it is now');
    const links = sections.flatMap(({ lines }) =>
      lines.map(({ subject, location }) => [subject, location?.uri]),
    );
    assert.deepEqual(Object.fromEntries(links), { u: editor.uri('my base.xml'), i: undefined });

    editor.write('old/policy.xml', POLICY);
    const [before, after] = ['old', 'conf'].map((folder) => editor.uri(`${folder}/policy.xml`));
    const page = await editor.request('antisamy/comparePolicies', { before, after });
    assert.equal(page.title, 'From old/policy.xml to conf/policy.xml');

    rmSync(editor.path('.git'), { recursive: true });
    assert.match((await compare(editor)).failure, /git says/);
  });
  await withEditor({ files, trusted: false }, async (editor) => {
    commitHistory(editor);
    assert.deepEqual(await compare(editor), {
      failure: 'Git is not run in a workspace that is not trusted.',
    });
  });
  console.log('ok: a policy is compared with its revisions');
}

void main();
