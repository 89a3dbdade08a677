import { builtinModules } from 'node:module';
import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

function forbidImports(files, patterns, paths = []) {
  return { files, rules: { 'no-restricted-imports': ['error', { patterns, paths }] } };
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
    },
  },
  forbidImports(
    ['core/**'],
    [{ regex: '^(node:|vscode)|/(server|client)/', message: 'core is pure: text in, plain data out.' }],
    builtinModules,
  ),
  { files: ['core/**'], rules: { 'no-restricted-globals': ['error', 'process', 'Buffer', 'fetch'] } },
  forbidImports(['server/**'], [{ regex: '^vscode$|/client/', message: 'The server runs without VS Code.' }]),
  forbidImports(
    ['client/**'],
    [{ regex: '/core/|/server/(?!protocol$)', message: 'The client shares only server/protocol.' }],
  ),
);
