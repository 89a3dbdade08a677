import { describe, expect, test } from 'vitest';
import { parseConfiguration } from '../../../server/workspace/configuration/parse';
import { covers } from '../../../server/workspace/configuration/patterns';
import { findDrift } from '../../../server/workspace/detect/drift';
import { folderWith } from '../../support/folder';
import { POLICY } from '../lsp/fixtures';
import { detectIn, jarWith, pomWith } from './fixtures';

const BUILD = pomWith('1.6.8');
const ESAPI = pomWith('2.2.0.0', 'org.owasp.esapi:esapi');
const java = (body: string) => ({
  'src/main/java/Clean.java': `import org.owasp.validator.html.*;\n${body}`,
});

describe('the scanner', () => {
  test.each([
    ['samy.scan(join(a, ","), policy);', 'dom', ''],
    ['samy.scan(html,\n policy, AntiSamy.SAX);', 'sax', ''],
    ['new AntiSamy(policy).scan(html);', 'sax', ''],
    ['samy.scan(html, policy, KIND); int KIND = AntiSamy.SAX;', 'sax', ''],
    ['samy.scan(reader, writer, policy);', 'sax', ''],
    ['samy.scan(html, policy, kind);', 'dom', '?'],
    ['/* samy.scan(html, policy, SAX); */ samy.scan("http://a", policy);', 'dom', ''],
  ])('of %s is %s', (call, scanner, doubt) => {
    const { mode, cited } = detectIn({ ...BUILD, ...java(call) });
    expect([mode, cited('scanner')]).toEqual([`java-${scanner}@1.6.8`, `src/main/java/Clean.java:2${doubt}`]);
  });

  test.each(['Clean.kt', 'Clean.groovy', 'Clean.cfc'])('is read from %s, and not from tests', (name) => {
    const files = {
      [name]: 'samy.scan(html, policy, AntiSamy.SAX).getCleanHTML()',
      'src/test/java/A.java': 'CleanResults a = new AntiSamy().scan(a, p), b = samy.scan(b, p);',
    };
    expect(detectIn({ ...BUILD, ...files }).mode).toBe('java-sax@1.6.8');
  });

  test("is a guess for ColdFusion's own function", () => {
    const { mode, cited } = detectIn({ 'index.cfm': '<cfoutput>#getSafeHTML(form.text)#</cfoutput>' });
    expect([mode, cited('version')]).toEqual(['java-dom', 'index.cfm:1?']);
  });

  test("is ESAPI's, or that of the AntiSamy which it brings, as the code calls", () => {
    expect(detectIn({ ...ESAPI, ...java('validator.getValidSafeHTML(a, b, 9, true);') }).mode).toBe(
      'esapi@2.2.0.0',
    );
    expect(detectIn({ ...ESAPI, ...java('samy.scan(html, policy);') }).mode).toBe('java-dom@1.5.8');
  });
});

describe('errors', () => {
  test.each([
    ['if (r.getNumberOfErrors() > 0) { log(a, b); throw new Refused(); }', 'reject'],
    ['if (!r.getErrorMessages().isEmpty()) throw new Refused();', 'reject'],
    ['if (r.numberOfErrors == 0) { return r.cleanHTML } else { throw Refused() }', 'reject'],
    ['return r.getNumberOfErrors() == 0;', 'reject'],
    ['<cfif r.getNumberOfErrors() gt 0><cfthrow></cfif>', 'reject'],
    ['if (r.getNumberOfErrors() > 0) { log(r); } } catch (E e) { throw e; }', 'clean'],
    ['if (r.getErrorMessages().isEmpty()) { throw new Odd(); }', 'clean'],
  ])('%s means %s', (code, expected) => {
    expect(detectIn({ ...BUILD, ...java(`r = samy.scan(html, policy);\n${code}`) }).onErrors).toBe(expected);
  });

  test("follow ESAPI's setting", () => {
    const settings = {
      'ESAPI.properties': '#Validator.HtmlValidationAction=throw\nValidator.HtmlValidationAction=clean',
    };
    const { onErrors, cited } = detectIn({ ...ESAPI, ...settings });
    expect([onErrors, cited('errors')]).toEqual(['clean', 'ESAPI.properties:2']);
  });
});

describe('policies', () => {
  const naming = (name: string) => java(`samy.scan(html, load("${name}"));`);

  test('the one that the code names comes first, and those of tests last', () => {
    const files = {
      'a.xml': POLICY,
      'conf/rules.xml': POLICY,
      'src/java-test/rules.xml': POLICY,
      'target/rules.xml': POLICY,
    };
    const { policies, cited } = detectIn({ ...BUILD, ...files, ...naming('/conf/rules.xml') });
    expect([policies, cited('policy')]).toEqual([
      ['conf/rules.xml', 'a.xml', 'src/java-test/rules.xml'],
      'src/main/java/Clean.java:2',
    ]);
  });

  test('of those that nothing names, one that loads is the guess', () => {
    const { policies, cited } = detectIn({ ...BUILD, 'a.xml': '<anti-samy-rules><', 'antisamy.xml': POLICY });
    expect([policies[0], cited('policy')]).toEqual(['./antisamy.xml', 'antisamy.xml:1?']);
  });

  test("a name that only the library's jar has is found there", () => {
    const jar = jarWith({
      'antisamy-ebay.xml': POLICY,
      'META-INF/MANIFEST.MF': 'Implementation-Version: 1.6.8',
    });
    const code = naming('antisamy-ebay.xml');
    const coordinates = 'maven:org.owasp.antisamy:antisamy:1.6.8!/antisamy-ebay.xml';
    expect(detectIn({ 'lib/antisamy.jar': jar, ...code })).toMatchObject({
      policies: ['lib/antisamy.jar!/antisamy-ebay.xml'],
      problems: [],
    });
    expect(
      detectIn({ ...BUILD, ...code }, { 'org/owasp/antisamy/antisamy/1.6.8/antisamy-1.6.8.jar': jar }),
    ).toMatchObject({ policies: [coordinates], problems: [] });
    expect(detectIn({ ...BUILD, ...code }).problems[0]?.message).toContain('build the project once');
  });

  test("AEM's overlay is its policy, and stays checked among the components", () => {
    const overlay = 'ui/jcr_root/apps/cq/xssprotection/config.xml';
    const files = { 'a.xml': POLICY, [overlay]: POLICY, 'ui/jcr_root/apps/site/a.html': '<p>' };
    const { policies, exclude } = detectIn({ ...pomWith('6.5.0', 'com.adobe.aem:uber-jar'), ...files });
    expect([policies[0], exclude]).toEqual([overlay, ['ui/jcr_root/apps/', `!${overlay}`]]);
  });
});

test('templates are excluded, and content is not', () => {
  const templates = [
    'web/templates/a/list.html',
    'mail/odd [1]{a,b}*.html',
    'page.html',
    'ui/a.html',
    'ui/b.html',
  ];
  const pages = ['web/templates/plain.html', 'web/src/main/webapp/index.html'];
  const content = ['mail/a.html', 'mail/page.html', 'news/templates/a.html', 'ui/samples/a.html'];
  const writable = templates.map((name) => (process.platform === 'win32' ? name.replace('*', '') : name));
  const files = Object.fromEntries([
    ...writable.map((name) => [name, '<p th:text="${a}">']),
    ...[...pages, ...content].map((name) => [name, '<p>']),
  ]);
  const { exclude } = detectIn({ ...BUILD, ...files });
  const folder = folderWith();
  const configuration = parseConfiguration('{}', folder.path('.antisamy.json'));
  expect(Object.keys(files).filter((name) => !covers(configuration, exclude, folder.path(name)))).toEqual(
    content,
  );
});

test.each([
  ['java-sax@1.5.8', BUILD, ['java-sax@1.6.8']],
  ['java-dom@1.6.8', BUILD, []],
  ['java-dom', BUILD, []],
  ['java-dom@1.5.8', pomWith('[1.5,)'), []],
  ['java-dom@1.5.8', {}, []],
  ['java-dom@1.5.8', { 'src/web/lib/antisamy-1.6.8.jar': jarWith({}) }, ['java-dom@1.6.8']],
  ['esapi@2.7.0.0', ESAPI, ['esapi@2.2.0.0']],
  ['sling@2.2.16', pomWith('6.6.0', 'com.adobe.aem:uber-jar'), ['sling@2.4.6']],
])(
  'a configuration with %s is told only of a version that the build surely names (%#)',
  (mode, files, expected) => {
    const configuration = parseConfiguration(
      JSON.stringify({ mode }),
      folderWith(files).path('.antisamy.json'),
    );
    expect(findDrift(configuration).map(({ built }) => built)).toEqual(expected);
  },
);
