import { htmlValuesOf } from '../../workspace/fields/read-content';
import type { Mode } from '../../../core/mode';
import { buildPolicy } from '../../../core/policy/build';
import { loadingFaults } from '../../../core/policy/compile';
import { repairPolicy, writesAlike, type Repair } from '../../../core/upgrade/repair';
import { openerOf } from '../../workspace/policies/policy-file';
import { encodeText } from '../../workspace/files/encoding/encode';
import { FileError } from '../../workspace/files/file-error';
import { isSameFile } from '../../workspace/files/paths';
import { readTextFile } from '../../workspace/files/read-file';
import type { Workspace } from '../../workspace/workspace';
import { replaceBytes } from '../../workspace/files/write-file';
import { nameOf } from '../targets';
import type { Group } from './groups';

/** A document that cannot be read is reported with the comparison. */
function* textsOf(workspace: Workspace, { documents }: Group): Iterable<string> {
  for (const target of documents) {
    try {
      for (const { html } of htmlValuesOf(target, workspace.selectionFor(target.file), () => undefined))
        yield html;
    } catch (error) {
      if (!(error instanceof FileError)) throw error;
    }
  }
}

/** Writes nothing unless the result loads in every mode, and changes no output in the present ones. Throws FileError. */
export function fixPolicy(
  workspace: Workspace,
  { selection: { policyFile, starter } }: Group,
  groups: readonly Group[],
  to: Mode,
): Repair['steps'] | { failure: string } {
  const uses = groups.filter(({ selection }) => isSameFile(selection.policyFile, policyFile));
  const from = [...uses.map(({ selection }) => selection), ...workspace.selectionsNear(policyFile)]
    .filter((selection) => isSameFile(selection.policyFile, policyFile))
    .map(({ mode }) => mode);
  const open = openerOf(policyFile);
  const stored = new Map(
    from.flatMap((mode) => open(mode, new Map()).documents).map(({ file, text }) => [file, text]),
  );
  const { texts, steps, unfixed } = repairPolicy(open, [...new Set(from)], to);
  const refuse = (reason: string): { failure: string } => ({
    failure: `${nameOf(policyFile)} is left as it is: ${reason}`,
  });
  if (unfixed[0]) return refuse(`no fix for this suits both modes. ${unfixed[0].message}`);
  if (steps.length === 0) return steps;
  if (starter !== undefined) return refuse('it is a built-in starter. "antisamy init" makes a copy.');
  for (const use of uses) {
    const [original, edited] = [open(use.selection.mode, new Map()), open(use.selection.mode, texts)];
    if (loadingFaults(original).length > 0) continue;
    if (!writesAlike(buildPolicy(original), buildPolicy(edited), textsOf(workspace, use)))
      return refuse(`the fixes would change what ${use.selection.mode} makes of your content.`);
  }

  // Every file is encoded before any is written, so that a policy is not left half fixed.
  const rewrites = [...texts].map(([file, text]) => {
    const before = readTextFile(file, 'xml');
    if (before.text !== (stored.get(file) ?? before.text))
      throw new FileError(file, 'it has changed since it was read');
    return { file, before, bytes: encodeText(text, before.encoding, file) };
  });
  for (const { file, before, bytes } of rewrites) replaceBytes(file, 'xml', before, bytes);
  workspace.invalidate();
  return steps;
}
