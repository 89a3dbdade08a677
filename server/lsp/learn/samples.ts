import { basename } from 'node:path';
import type { Location } from 'vscode-languageserver';
import type { Sample } from '../../../core/for-content';
import { describeUnnamedFields, entriesOf, NAME_THE_FIELDS } from '../../workspace/fields/formats';
import { describeAddress, isFault, spanInFile, wholeDocument } from '../../workspace/fields/value';
import { kindOf } from '../../workspace/file-kind';
import { FileError } from '../../workspace/files/file-error';
import { rangeOf } from '../plumbing/positions';
import { storedOrOpen, type Session } from '../plumbing/session';

/** The HTML in a file, as the editor has it. `skip` is told of each bad row. Throws FileError. */
export function samplesIn(
  session: Session,
  file: string,
  skip: (reason: string) => void,
): Sample<Location>[] {
  const { workspace } = session;
  const document = storedOrOpen(session, file);
  const text = document.getText();
  const kind = kindOf(workspace, file, 'named', () => text);
  if (kind === 'data')
    throw new FileError(basename(file), `${describeUnnamedFields(file, () => [text])}. ${NAME_THE_FIELDS}`);
  if (kind === 'policy') throw new FileError(basename(file), 'it is a policy');
  if (kind === 'other' || kind === 'configuration') throw new FileError(basename(file), 'it holds no HTML');
  const selection = workspace.selectionFor(file);
  const entries =
    kind === 'fields' ? entriesOf(file, text, selection.fields ?? [], selection) : [wholeDocument(text)];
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
