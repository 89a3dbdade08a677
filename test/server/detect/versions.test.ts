import { describe, expect, test } from 'vitest';
import type { Files } from '../../support/folder';
import { dependency, detectIn, jarWith, manages, pom, pomWith, uses } from './fixtures';

const named = (artifact: string) =>
  `<groupId>shop</groupId><artifactId>${artifact}</artifactId><version>1</version>`;
const parent = (artifact: string) => `<parent>${named(artifact)}</parent>`;
const property = (value: string, name = 'antisamy.version') =>
  `<properties><${name}>${value}</${name}></properties>`;
const profile = (body: string) => `<profiles><profile>${body}</profile></profiles>`;
const ivy = (revision: string) =>
  `<ivy-module>\n<dependencies><dependency org="org.owasp.antisamy" name="antisamy" rev="${revision}"/></dependencies></ivy-module>`;
const SHORT = 'org.owasp.antisamy:antisamy';

// The version is 1.6.4 in each, and the third column says where that is written.
const BUILDS: [string, Files, string][] = [
  ['Maven', pomWith('1.6.4'), 'pom.xml:2'],
  [
    'Maven, with an instruction, a comment, CDATA and a name that objects have',
    {
      'pom.xml': pom(
        property(`1.<?m2e it's?>6<!-- "old" --><![CDATA[.]]>&#52;`, 'constructor'),
        uses(dependency('${constructor}')),
      ),
    },
    'pom.xml:2',
  ],
  [
    'Maven, saved by Windows',
    {
      'pom.xml': Buffer.from(
        `\ufeff${pom('<name>&oslash;</name>', uses(dependency('1.6.4')))}`.replaceAll('\n', '\r\n'),
        'utf16le',
      ),
    },
    'pom.xml:3',
  ],
  [
    "Maven, with a parent's property and managed version",
    {
      'pom.xml': pom(named('top'), property('1.6.4'), manages(dependency('${antisamy.version}'))),
      'web/pom.xml': pom(parent('top'), uses(dependency())),
    },
    'pom.xml:3',
  ],
  [
    'Maven, where a module sets the property again',
    {
      'pom.xml': pom(
        named('top'),
        '<packaging>pom</packaging>',
        property('1.5.3'),
        uses(dependency('${antisamy.version}')),
      ),
      'web/pom.xml': pom(parent('top'), property('1.6.4')),
    },
    'web/pom.xml:3?',
  ],
  [
    'Maven, with a bill of materials',
    {
      'bill/pom.xml': pom(named('bill'), manages(dependency('1.6.4'))),
      'web/pom.xml': pom(manages(dependency('1', 'shop:bill', '<scope>import</scope>')), uses(dependency())),
    },
    'bill/pom.xml:3',
  ],
  [
    'Maven, past a comment, a profile and a test',
    {
      'a/pom.xml': pom(`<!-- ${uses(dependency('1.5.3'))} -->`, profile(uses(dependency('1.5.7')))),
      'b/pom.xml': pom(uses(dependency('1.5.8', SHORT, '<scope>test</scope>'))),
      'c/pom.xml': pom(uses(dependency('1.6.4'))),
    },
    'c/pom.xml:2',
  ],
  ['Maven, with a range', pomWith('[1.5,1.6.5)'), 'pom.xml:2?'],
  [
    'Gradle',
    { 'build.gradle': `// compile '${SHORT}:1.5.3'\nimplementation '${SHORT}:1.6.4'` },
    'build.gradle:2',
  ],
  [
    'Gradle, with names',
    { 'build.gradle': "ext.v = '1.6.4'\napi group: 'org.owasp.antisamy', name: 'antisamy', version: v" },
    'build.gradle:1',
  ],
  [
    'Gradle, with a map',
    { 'build.gradle': `ext.versions = [\n  samy: '1.6.4',\n]\napi "${SHORT}:\${versions.samy}"` },
    'build.gradle:2',
  ],
  [
    'Gradle, with a strict version',
    { 'build.gradle.kts': `api("${SHORT}") { version { strictly("1.6.4") } }` },
    'build.gradle.kts:1',
  ],
  [
    'Gradle, with properties',
    {
      'web/build.gradle.kts': `api("${SHORT}:\${property("samy.v")}")`,
      'gradle.properties': '#samy.v=1\nsamy.v = 1.6.4',
    },
    'gradle.properties:2',
  ],
  [
    'Gradle, with a constant',
    {
      'build.gradle.kts': `api("${SHORT}:\${V.samy}")`,
      'buildSrc/src/main/kotlin/V.kt': 'object V {\n const val samy = "1.6.4" }',
    },
    'buildSrc/src/main/kotlin/V.kt:2',
  ],
  [
    'a catalogue',
    {
      'gradle/libs.versions.toml': `[versions]\nsamy = "1.6.4"\n[libraries]\nsamy = { module = "${SHORT}", version.ref = "samy" }`,
    },
    'gradle/libs.versions.toml:2',
  ],
  [
    'a lock file',
    { 'build.gradle': `api '${SHORT}:1.+'`, 'gradle.lockfile': `# locked\n${SHORT}:1.6.4=runtimeClasspath` },
    'gradle.lockfile:2',
  ],
  ['Ivy', { 'ivy.xml': ivy('1.6.4') }, 'ivy.xml:2'],
  [
    "Ivy, with Ant's property",
    { 'ivy.xml': ivy('${samy}'), 'build.xml': '<project><property name="samy" value="1.6.4"/></project>' },
    'build.xml:1',
  ],
  [
    'Grails',
    {
      'grails-app/conf/BuildConfig.groovy': `dependencies {\n runtime('${SHORT}:1.6.4') { excludes 'xml-apis' } }`,
    },
    'grails-app/conf/BuildConfig.groovy:2',
  ],
  [
    'a jar, even one that git ignores',
    {
      '.gitignore': 'lib/\n*.jar',
      'lib/antisamy.jar': jarWith({ 'META-INF/MANIFEST.MF': 'Implementation-Version: 1.6.4\r\n' }),
    },
    'lib/antisamy.jar:1',
  ],
];

test.each(BUILDS)('reads the version from %s', (_, files, place) => {
  const { mode, cited, problems } = detectIn(files);
  expect([mode, cited('version'), problems]).toEqual(['java-dom@1.6.4', place, []]);
});

test('reads a parent from the local repository', () => {
  const repository = { 'shop/top/1/top-1.pom': pom(named('top'), uses(dependency('1.5.8'))) };
  expect(detectIn({ 'pom.xml': pom(parent('top')) }, repository).mode).toBe('java-dom@1.5.8');
});

test.each([
  ['com.adobe.aem:uber-jar', '6.5.21', 'sling@2.2.16', 'pom.xml:2'],
  ['com.adobe.aem:uber-jar', '6.3.0', 'sling@2.1.6', 'pom.xml:2?'],
  ['com.adobe.aem:aem-sdk-api', '2024.8.17465.20240813T175259Z-240800', 'sling@2.4.10', 'pom.xml:2'],
  ['org.apache.sling:org.apache.sling.xss', '2.4.2', 'sling@2.4.2', 'pom.xml:2'],
  ['org.owasp.esapi:esapi', '2.5.5.0', 'esapi@2.5.5.0', 'pom.xml:2'],
  [SHORT, '${unknown}', 'java-dom', 'pom.xml:2?'],
])('%s %s is %s', (coordinates, version, expected, place) => {
  const { mode, cited } = detectIn(pomWith(version, coordinates));
  expect([mode, cited('version')]).toEqual([expected, place]);
});

describe('a broken or hostile file', () => {
  const doubling = Array.from({ length: 40 }, (_, n) => `<p${n}>\${p${n + 1}}\${p${n + 1}}</p${n}>`).join('');
  test.each<[string, Files, RegExp]>([
    ['cut off', { 'pom.xml': '<project>\n<dependencies>' }, /cannot be read as XML/],
    ['with entities', { 'pom.xml': '<!DOCTYPE p [<!ENTITY a "b">]><project>&a;</project>' }, /entities/],
    ['nested deeply', { 'pom.xml': '<a>'.repeat(50_000) }, /nesting/],
    ['of bytes', { 'ivy.xml': Buffer.from('antisamy\xff\x01<<', 'latin1') }, /cannot be read as XML/],
    ['of bad TOML', { 'gradle/libs.versions.toml': '[libraries]\nantisamy = {' }, /cannot be read as TOML/],
    ['that is no jar', { 'lib/antisamy-1.6.4.jar': 'text' }, /damaged, or is no jar/],
  ])('%s gives a message', (_, files, message) => {
    expect(detectIn(files).problems).toMatchObject([
      { file: Object.keys(files)[0], message: expect.stringMatching(message) },
    ]);
  });

  test.each<[string, Files]>([
    ['a property that names itself', { 'pom.xml': pom(property('${v}', 'v'), uses(dependency('${v}'))) }],
    [
      'properties that double',
      { 'pom.xml': pom(`<properties>${doubling}</properties>`, uses(dependency('${p0}'))) },
    ],
    [
      'its own parent and bill',
      {
        'pom.xml': pom(
          named('a'),
          parent('a'),
          manages(dependency('1', 'shop:a', '<scope>import</scope>')),
          uses(dependency()),
        ),
      },
    ],
    ['strings that never end', { 'build.gradle': `api "${SHORT}"\n${'"a:b:${'.repeat(20_000)}` }],
  ])('with %s leaves the version open', (_, files) => {
    const { mode, evidence } = detectIn(files);
    expect([mode, evidence[0]?.guess]).toEqual(['java-dom', true]);
  });
});
