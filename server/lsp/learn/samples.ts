import { basename } from 'node:path';
import type { Location } from 'vscode-languageserver';
import type { Sample } from '../../../core/learn/learn';
import { isPolicyText } from '../../../core/policy/xml/prolog';
import { entriesOf } from '../../workspace/fields/formats';
import { describeAddress, isFault, spanInFile, wholeDocument } from '../../workspace/fields/value';
import { EXPORT_NAME, holdsFields } from '../../workspace/fields/which-files';
import { FileError } from '../../workspace/file-error';
import { rangeOf } from '../plumbing/positions';
import type { Session } from '../plumbing/session';
import { storedOrOpen } from '../plumbing/stored-document';

/** The HTML in a file, as the editor has it. `skip` is told of each bad row. Throws FileError. */
export function samplesIn(
  session: Session,
  file: string,
  skip: (reason: string) => void,
): Sample<Location>[] {
  const { workspace } = session;
  const hasFields = holdsFields(workspace, file, true);
  if (!hasFields && EXPORT_NAME.test(file))
    throw new FileError(basename(file), 'name its fields that hold HTML under "fields" in .antisamy.json');
  const document = storedOrOpen(session, file);
  const text = document.getText();
  if (isPolicyText(text)) throw new FileError(basename(file), 'it is a policy');
  const entries = hasFields
    ? entriesOf(file, text, workspace.selectionFor(file).fields ?? [])
    : [wholeDocument(text)];
  return entries.flatMap((entry): Sample<Location> | [] => {
    if (!isFault(entry)) {
      return {
        html: entry.html.text,
        spotOf: (span) => ({ uri: document.uri, range: rangeOf(document, spanInFile(entry, span)) }),
      };
    }
    skip(`In ${describeAddress(entry)}: ${entry.reason}`);
    return [];
  });
}
