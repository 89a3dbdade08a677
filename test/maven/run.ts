// Builds a project with the manual's Maven recipe, and then with each kind of fault that must stop it.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { POLICY, PROJECT } from '../server/lsp/fixtures';
import { firstCodeBlock } from '../support/manual-recipe';

const pom = (name: string, body = '') =>
  `<project><modelVersion>4.0.0</modelVersion><artifactId>${name}</artifactId><packaging>pom</packaging>${body}</project>`;
const GROUP = '<groupId>shop</groupId><version>1</version>';
const recipe = firstCodeBlock('ci.md', '## Maven');

const FILES = {
  ...PROJECT,
  'pom.xml': pom(
    'shop',
    `${GROUP}<modules><module>web</module></modules><build><plugins>${recipe}</plugins></build>`,
  ),
  'web/pom.xml': pom('web', `<parent>${GROUP}<artifactId>shop</artifactId></parent>`),
  'web/page.html': '<p><b>bold</b></p>',
};

const CASES = [
  { name: 'clean content', files: {}, status: 0, says: /Nothing stripped by this policy[^]*BUILD SUCCESS/ },
  {
    name: 'a loss',
    files: { 'web/page.html': '<p onclick="go()">text</p>' },
    status: 1,
    says: /page\.html:1:4: .*\[attribute-not-allowed\][^]*BUILD FAILURE/,
  },
  {
    name: 'a policy that does not load',
    files: { 'policy.xml': POLICY.replace('</tag-rules>', '') },
    status: 1,
    says: /\[malformed-xml\][^]*BUILD FAILURE/,
  },
];

const project = mkdtempSync(join(tmpdir(), 'antisamy maven '));
try {
  mkdirSync(join(project, 'node_modules'));
  symlinkSync(join(__dirname, '../..'), join(project, 'node_modules', 'antisamy'), 'junction');
  for (const { name, files, status, says } of CASES) {
    for (const [file, text] of Object.entries({ ...FILES, ...files })) {
      mkdirSync(dirname(join(project, file)), { recursive: true });
      writeFileSync(join(project, file), text);
    }
    const built = spawnSync('mvn', ['-B', 'verify'], { cwd: project, encoding: 'utf8', timeout: 300_000 });
    if (built.error)
      throw new Error(`Maven did not run (${built.error.message}). On Debian: apt-get install maven`);
    assert.match(built.stdout, says);
    assert.equal(built.status, status, built.stdout);
    console.log(`ok: with ${name}, the build ${status === 0 ? 'passes' : 'fails'}`);
  }
} finally {
  rmSync(project, { recursive: true, force: true });
}
