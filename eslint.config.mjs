import { builtinModules } from 'node:module';
import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

function forbidImports(files, patterns, paths = []) {
  return { files, rules: { 'no-restricted-imports': ['error', { patterns, paths }] } };
}

const PURE = {
  regex: '^(node:|vscode)|/(server|client)/',
  message: 'core is pure: text in, plain data out.',
};

const NO_EDITOR = { regex: '^vscode$|/client/', message: 'The server runs without VS Code.' };
const THROUGH_FACADES = {
  regex: '/core/(content|widen|learn|lint|authoring|compare|upgrade)(/|$)',
  message: 'Import it from core/for-content or core/for-policies.',
};

const BELOW_ENGINES = ['core/{text,regexp,html,css,policy,judge,rules}/**', 'core/{limits,scan-error}.ts'];
const ASK_BY_NAME = 'Only core/engines knows an engine. Ask its traits or its rule model for the behaviour.';
const ONE_ENGINE = { regex: '/engines/(antisamy|documented|esapi|sling)(/|$)', message: ASK_BY_NAME };
const MODE = String.raw`/^(documented|java|java-dom|java-sax|esapi|sling)(@.*)?$/`;
// Patterns are Java's in every engine, and JavaScript is none.
const ENGINE = String.raw`/^(?!JavaRegexp$|overflowsJavaStack$|(recurses|cost)InJava$|JAVA_STACK_FRAMES$).*(java(?!script)|esapi|sling)/i`;
// What names an engine is for messages. It may be compared only with another such name.
const NAME = '/^(mode|server|software|standsFor|appliedBy)$/';
const isName = (path) => `:matches([${path}.name=${NAME}], [${path}.property.name=${NAME}])`;
const isFixed = (path) => `:matches([${path}.value=/./], [${path}.name=/^[A-Z_]+$/])`;
const TESTS_OF_A_NAME = [
  `BinaryExpression[operator=/^[!=]==$/]${isName('left')}${isFixed('right')}`,
  `BinaryExpression[operator=/^[!=]==$/]${isName('right')}${isFixed('left')}`,
  `SwitchStatement${isName('discriminant')}`,
  `MemberExpression[property.name=/^(startsWith|endsWith|includes|indexOf|match|search|split|slice)$/]${isName('object')}`,
  `CallExpression[callee.property.name=/^(test|exec|includes|has)$/]${isName('arguments.0')}`,
];

function forbidSyntax(files, selectors, ignores = []) {
  const rules = {
    'no-restricted-syntax': ['error', ...selectors.map((selector) => ({ selector, message: ASK_BY_NAME }))],
  };
  return { files, ignores, rules };
}

export default defineConfig(
  { ignores: ['dist/', '.cache/', '.vscode-test/'] },
  js.configs.recommended,
  typescript.configs.recommended,
  {
    languageOptions: { globals: globals.node },
    // Finding control characters is part of a sanitizer's job.
    rules: { eqeqeq: 'error', 'no-control-regex': 'off' },
  },
  {
    files: ['{core,server,client}/**/*.ts'],
    extends: [typescript.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true, tsconfigRootDir: import.meta.dirname } },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/no-non-null-assertion': 'error',
      // A step that engines override names what they are given.
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_' }],
    },
  },
  forbidImports(['core/**'], [PURE, ONE_ENGINE], builtinModules),
  forbidImports(BELOW_ENGINES, [PURE, { regex: '/engines(/|$)', message: ASK_BY_NAME }], builtinModules),
  forbidSyntax(
    ['core/**'],
    [
      `Literal[value=${MODE}]`,
      `TemplateElement[value.raw=${MODE}]`,
      `Identifier[name=${ENGINE}]`,
      ...TESTS_OF_A_NAME,
    ],
    ['core/{engines,regexp}/**', 'core/mode.ts'],
  ),
  forbidSyntax(['core/regexp/**'], [`Literal[value=${MODE}][value!="java"]`]),
  { files: ['core/**'], rules: { 'no-restricted-globals': ['error', 'process', 'Buffer', 'fetch'] } },
  forbidImports(['server/**'], [NO_EDITOR]),
  forbidImports(['server/lsp/**'], [NO_EDITOR, THROUGH_FACADES]),
  forbidImports(
    ['client/**'],
    [{ regex: '/core/|/server/(?!protocol$)', message: 'The client shares only server/protocol.' }],
  ),
);
