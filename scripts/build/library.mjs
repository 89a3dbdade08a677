import { createRequire } from 'node:module';
import { join } from 'node:path';
import { DIST, ROOT, writeOutput } from './bundle.mjs';

const require = createRequire(import.meta.url);

/** `import` gets a thin wrapper around the CommonJS bundle, so both see one copy of each class. */
function writeModuleWrapper() {
  const names = Object.keys(require(join(DIST, 'library.js'))).join(', ');
  writeOutput(
    join(DIST, 'library.mjs'),
    `import library from './library.js';\nexport const { ${names} } = library;\n`,
  );
  writeOutput(join(DIST, 'library.d.mts'), `export * from './types/server/library.js';\n`);
}

/** Declarations for the library's entry and for what they import, and no others. */
function writeDeclarations() {
  const ts = require('typescript');
  const { config } = ts.readConfigFile(join(ROOT, 'tsconfig.json'), ts.sys.readFile);
  const { options } = ts.convertCompilerOptionsFromJson(config.compilerOptions, ROOT);
  const entry = join(ROOT, 'server/library.ts');
  const program = ts.createProgram([entry], {
    ...options,
    noEmit: false,
    noCheck: true,
    declaration: true,
    emitDeclarationOnly: true,
    rootDir: ROOT,
    outDir: join(DIST, 'types'),
  });
  const needed = new Set([entry]);
  for (const file of needed) {
    program.emit(program.getSourceFile(file), (path, text) => {
      writeOutput(path, text);
      for (const { fileName } of ts.preProcessFile(text).importedFiles) {
        if (!fileName.startsWith('.')) throw new Error(`${path} needs ${fileName}, which users do not have.`);
        needed.add(ts.resolveModuleName(fileName, file, options, ts.sys).resolvedModule.resolvedFileName);
      }
    });
  }
}

export function writeLibraryFaces() {
  writeModuleWrapper();
  writeDeclarations();
}
