import { join } from 'node:path';
import type { Requests } from '../../protocol';
import { CONFIGURATION_NAME } from '../../workspace/configuration/types';
import { FileError } from '../../workspace/file-error';
import { readBytes } from '../../workspace/read-file';
import { walkFiles } from '../../workspace/walk-files';
import type { Session } from '../plumbing/session';
import { uriOfFile } from '../plumbing/uris';

const BUILD_FILE = /[\\/](pom\.xml|build\.gradle(\.kts)?|libs\.versions\.toml)$/;
const DEPENDENCY = /org\.owasp\.(antisamy|esapi)\b/;
const COMMENT = /<!--[^]*?-->|^\s*(\/\/|#).*/gm;
/** Deep enough for the modules of a multi-module build. */
const DEPTH = 3;

function dependsOnAntiSamy(file: string): boolean {
  try {
    return DEPENDENCY.test(
      readBytes(file, 'xml').toString('latin1').replaceAll('\0', '').replace(COMMENT, ''),
    );
  } catch (error) {
    if (error instanceof FileError) return false;
    throw error;
  }
}

/** `java-dom`, because the library's plain `scan` call and ESAPI both use the DOM scanner. */
export function suggestMode(session: Session): Requests['antisamy/suggestMode']['result'] {
  const { workspace, options } = session;
  const hasMode = (file: string): boolean =>
    workspace.selectionsNear(file).some(({ modeFrom }) => modeFrom !== 'default');

  return (options.folders ?? []).flatMap(({ path }) => {
    if (hasMode(join(path, CONFIGURATION_NAME))) return [];
    const found = walkFiles(workspace, path, { select: (file) => BUILD_FILE.test(file), depth: DEPTH });
    const buildFile = [...found]
      .filter((file) => typeof file === 'string')
      .find((file) => !hasMode(file) && dependsOnAntiSamy(file));
    return buildFile
      ? { folderUri: uriOfFile(path), buildFileUri: session.uriOf(buildFile), mode: 'java-dom' }
      : [];
  });
}
