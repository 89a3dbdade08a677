import { basename, join } from 'node:path';
import { STARTERS } from '../../../core/policy/starters';
import type { PolicyChoice } from '../../protocol';
import { STARTERS_FOLDER } from '../../workspace/installation';
import { fileIdentity, isSameFile, pathWithin } from '../../workspace/paths';
import { walk } from '../../workspace/walk';
import type { Session } from '../plumbing/session';

export function listPolicies(
  session: Session,
  { file, startersOnly }: { file: string; startersOnly: boolean },
): PolicyChoice[] {
  const { workspace, options } = session;
  const selection = workspace.selectionFor(file);
  const own = new Map<string, PolicyChoice>();
  const folders = startersOnly ? [] : (options.folders ?? []);
  for (const { path } of folders) {
    for (const found of walk(workspace, path, { select: (name) => /\.xml$/i.test(name) })) {
      if (found.kind !== 'policy') continue;
      const uri = session.uriOf(found.file);
      own.set(fileIdentity(found.file), {
        id: uri,
        label: basename(found.file),
        description: `${folders.length > 1 ? `${basename(path)}/` : ''}${pathWithin(path, found.file)}`,
        uri,
        builtIn: false,
        current: isSameFile(found.file, selection.policyFile),
      });
    }
  }
  const starters = STARTERS.map(({ name, file, purpose, allows }) => ({
    id: name,
    label: file,
    description: purpose,
    detail: allows,
    uri: session.uriOf(join(STARTERS_FOLDER, file)),
    builtIn: true,
    current: name === selection.starter,
  }));
  return [...own.values(), ...starters];
}
