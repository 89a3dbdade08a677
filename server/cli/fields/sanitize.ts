// `sanitize` for a file with fields: the whole file comes out, with only those values cleaned.
import { withLineEnd } from '../../workspace/lines';
import type { Edit } from '../../../core/text/span';
import { scanUnder } from '../../workspace/check-document';
import { decodeLoosely } from '../../workspace/encoding/codecs';
import { replacementOf } from '../../workspace/fields/edits';
import { describeFault, readParts, type Part } from '../../workspace/fields/read-content';
import { bytesOf } from '../../workspace/fields/rewrite';
import { StoredText, type Source } from '../../workspace/fields/stored-text';
import { faultOf, isFault, type Fault, type HtmlValue } from '../../workspace/fields/value';
import type { Ready } from '../../workspace/setup';
import { replaceInPieces } from '../../workspace/write-file';
import { EXIT } from '../exit';
import { Progress } from '../progress';
import { complain, plural, print, withoutControls } from '../terminal';

export async function sanitizeFields(
  source: Source,
  name: string,
  setup: Ready,
  { write }: { readonly write?: boolean; readonly badRows?: string },
): Promise<void> {
  const { file } = source;
  const stored = new StoredText(source, setup.selection.encoding);
  const progress = new Progress(1);
  const refused = { throws: 0, rejects: 0 };
  let isChanged = false;

  function leave(fault: Fault, { lines }: Part): Edit[] {
    progress.clear();
    complain('error', describeFault(name, fault, lines, 'is not cleaned'));
    process.exitCode = EXIT.failed;
    return [];
  }
  function clean(value: HtmlValue, part: Part): Edit[] {
    const checked = scanUnder(setup, file, value.html.text, { skipsVisibility: true });
    if (checked.status !== 'ready') return leave(faultOf(value, checked.reason), part);
    if (checked.refusal) refused[checked.refusal.kind]++;
    return replacementOf(value, checked.result.cleanHtml, stored.encoding);
  }
  function* pieces(): Generator<Buffer> {
    for (const part of readParts(file, stored, setup.selection)) {
      const edits = part.entries.flatMap((entry) =>
        isFault(entry) ? leave(entry, part) : clean(entry, part),
      );
      isChanged ||= edits.length > 0;
      yield bytesOf(file, stored, part, edits);
      if (write || !process.stdout.isTTY) progress.reach(name, part.entries.at(-1)?.row);
    }
  }

  try {
    if (write) replaceInPieces(file, pieces(), () => isChanged);
    else {
      for (const bytes of pieces())
        await print(
          process.stdout.isTTY
            ? withoutControls(withLineEnd(decodeLoosely(bytes, stored.encoding.name), '\n'))
            : bytes,
        );
    }
  } finally {
    progress.clear();
  }
  for (const [verb, count] of Object.entries({ 'throw on': refused.throws, reject: refused.rejects })) {
    if (count > 0)
      complain(
        'warning',
        `${name}: The server would ${verb} ${plural(count, 'value')}. "antisamy check" lists the causes.`,
      );
  }
}
