import type { Location } from 'vscode-languageserver';
import { isMode, whyNotAMode } from '../../../core/engines';
import type { Mode } from '../../../core/mode';
import { loadingFaults } from '../../../core/policy/compile';
import { baseName } from '../../../core/policy/sources';
import { describeUpgrade, Upgrade, type UpgradeLine } from '../../../core/for-policies';
import type { Failure, Page, PageLine } from '../../protocol';
import { valuesInText } from '../../workspace/fields/check-fields';
import { nameWithAddress, spanInFile } from '../../workspace/fields/value';
import { FileError } from '../../workspace/files/file-error';
import { isBuiltIn } from '../../workspace/policies/locate-policy';
import { isSameFile, pathWithin } from '../../workspace/files/paths';
import type { Selection } from '../../workspace/selection';
import { brokenConfiguration } from '../../workspace/setup';
import { walk, type Found } from '../../workspace/walk';
import { attempt } from '../plumbing/attempt';
import type { Feature } from '../plumbing/feature';
import { rangeOf } from '../plumbing/positions';
import { storedOrOpen, type Session } from '../plumbing/session';
import { subjectOf, type Subject } from '../plumbing/subject';

interface Spot {
  readonly name: string;
  readonly location: Location;
}

const CHOOSE_ONE = 'Run AntiSamy: Select Policy to compare the one that your server uses.';

/** The content in the subject's folder that has this policy in this mode. */
function contentUnder(
  session: Session,
  file: string,
  found: readonly Found[],
  { policyFile, mode }: Selection,
): string[] {
  const { workspace } = session;
  const files = found.filter(({ kind }) => kind === 'html' || kind === 'fields').map((each) => each.file);
  if (session.opened(file)?.kind === 'content' && !files.includes(file)) files.unshift(file);
  return files.filter((each) => {
    const selection = workspace.selectionFor(each);
    return selection.mode === mode && isSameFile(selection.policyFile, policyFile);
  });
}

function selectionOf(session: Session, file: string): Selection {
  if (session.opened(file)?.kind !== 'policy') return session.workspace.selectionFor(file);
  const { selection, policyFile } = session.workspace.policyContextFor(file);
  const isDefault = selection.policyFrom === 'default' && isBuiltIn(policyFile.file);
  return { ...selection, policyFile: policyFile.file, policyFrom: isDefault ? 'default' : 'flag' };
}

/** With none chosen, one of the project's own is likelier to be the server's than the starter is. */
function ownPolicyLine(session: Session, file: string, folder: string, to: Mode): PageLine {
  const subject = pathWithin(folder, file) ?? file;
  try {
    const { sources, texts } = session.workspace.openPolicy(file, to);
    const [fault] = loadingFaults(sources);
    return {
      subject,
      text: fault ? `It does not load in ${to}: ${fault.message}` : `It loads in ${to}.`,
      danger: fault !== undefined,
      location: session.locator(texts).locate(fault ?? { file, start: 0, end: 0 }),
    };
  } catch (error) {
    if (error instanceof FileError) return { subject, text: error.message };
    throw error;
  }
}

function pageOf(session: Session, subject: Subject, to: Mode): Page {
  const selection = selectionOf(session, subject.file);
  const before = session.workspace.openPolicy(selection.policyFile, selection.mode);
  const after = session.workspace.openPolicy(selection.policyFile, to);
  const upgrade = new Upgrade<Spot>(before.sources, after.sources, selection.onErrors);
  const skipped: PageLine[] = [];
  const { folder } = subject;
  const found = folder === undefined ? [] : [...walk(session.workspace, folder)];
  for (const file of contentUnder(session, subject.file, found, selection)) {
    const name = baseName(file);
    try {
      const document = storedOrOpen(session, file);
      for (const value of valuesInText(session.workspace, file, document.getText())) {
        upgrade.add(nameWithAddress(file, value), value.html.text, (span = { start: 0, end: 0 }) => ({
          name,
          location: { uri: document.uri, range: rangeOf(document, spanInFile(value, span)) },
        }));
      }
    } catch (error) {
      if (!(error instanceof FileError)) throw error;
      skipped.push({ subject: name, text: error.message });
    }
  }

  const locator = session.locator(before.texts, after.texts);
  const lineOf = ({ subject: name, text, danger, place, spot, children }: UpgradeLine<Spot>): PageLine =>
    spot
      ? {
          subject: `${spot.name}:${spot.location.range.start.line + 1}`,
          text: name,
          location: spot.location,
        }
      : {
          subject: name,
          text,
          danger,
          location: place && locator.locate(place),
          children: children?.map(lineOf),
        };
  const chosen = selection.policyFrom !== 'default';
  const { title, summary, sections } = describeUpgrade(upgrade, { builtIn: isBuiltIn(before.file), chosen });
  const own =
    chosen || folder === undefined
      ? []
      : found
          .filter(({ kind }) => kind === 'policy')
          .map(({ file }) => ownPolicyLine(session, file, folder, to));
  return {
    title,
    summary,
    sections: [
      { heading: "This project's own policies", note: CHOOSE_ONE, lines: own },
      ...sections.map(({ heading, lines }) => ({ heading, lines: lines.map(lineOf) })),
      { heading: 'Not checked', lines: skipped },
    ].filter(({ lines }) => lines.length > 0),
  };
}

function previewUpgrade(
  session: Session,
  { subject, mode }: { subject: Subject; mode: string },
): Page | Failure {
  if (!isMode(mode)) return { failure: whyNotAMode(mode) };
  const broken = brokenConfiguration(session.workspace.configurationFor(subject.file));
  if (broken) return { failure: broken.reason };
  try {
    return pageOf(session, subject, mode);
  } catch (error) {
    if (error instanceof FileError) return { failure: error.message };
    throw error;
  }
}

export const upgradeFeature: Feature = {
  tasks: [previewUpgrade],
  requests: {
    'antisamy/previewUpgrade': (server, { uri, mode }) =>
      attempt(server, () =>
        server.runner.runApart(previewUpgrade, { subject: subjectOf(server, uri), mode }),
      ),
  },
};
