import type { Leftover } from '../../../core/content/fixes/fix';
import { droppedAmong } from '../../../core/judge/finding';
import type { Edit } from '../../../core/text/span';
import { scanUnder } from '../../workspace/check-document';
import { removalFrom } from '../../workspace/fields/edits';
import { readParts } from '../../workspace/fields/read-content';
import { bytesOf } from '../../workspace/fields/rewrite';
import { StoredText } from '../../workspace/fields/stored-text';
import { isFault, isUnshown, type HtmlValue } from '../../workspace/fields/value';
import { FileError } from '../../workspace/files/file-error';
import type { Ready } from '../../workspace/setup';
import { replaceGradually } from '../../workspace/files/write-file';
import type { Progress } from '../progress';
import type { Target } from '../targets';

interface Fixed {
  fixed: number;
  left: number;
  /** The first few of those left, since a file may have millions. */
  readonly examples: Leftover[];
}

const MOST_EXAMPLES = 100;

/** Takes the losses out of each value where small edits can, and counts those that went. Throws FileError. */
export async function fixFields(target: Target, setup: Ready, progress: Progress): Promise<Fixed> {
  const { file, name } = target;
  const counts: Fixed = { fixed: 0, left: 0, examples: [] };
  function editsFor(value: HtmlValue): Edit[] {
    const checked = scanUnder(setup, file, value.html.text, { marksSize: true });
    const losses = checked.status === 'ready' ? droppedAmong(checked.findings) : [];
    if (checked.status !== 'ready' || losses.length === 0) return [];
    const fix = removalFrom(value, checked, losses);
    if (isUnshown(fix)) throw new FileError(file, fix.refusal.replace(/\.$/, ''));
    const chosen = losses.filter(({ closes }) => closes === undefined).length;
    const left = fix.left?.length ?? ('edits' in fix ? 0 : chosen);
    counts.fixed += chosen - left;
    counts.left += left;
    if (counts.examples.length < MOST_EXAMPLES)
      counts.examples.push(...(fix.left ?? []).slice(0, MOST_EXAMPLES));
    return 'edits' in fix ? fix.edits : [];
  }
  function* pieces(): Generator<Buffer> {
    const stored = new StoredText(target, setup.selection.encoding);
    for (const part of readParts(file, stored, setup.selection)) {
      const edits = part.entries.flatMap((entry) => (isFault(entry) ? [] : editsFor(entry)));
      yield bytesOf(file, stored, part, edits);
      progress.reach(name, part.entries.at(-1)?.row);
    }
  }
  await replaceGradually(file, pieces(), () => counts.fixed > 0);
  return counts;
}
