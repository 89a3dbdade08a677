import { basename, join, resolve } from 'node:path';
import { listInWords } from '../../../core/text/quote';
import type { Failure, Page, PageLine, Proposal } from '../../protocol';
import { CONFIGURATION_NAME } from '../../workspace/configuration/types';
import type { Detection } from '../../workspace/detect';
import type { Problem } from '../../workspace/detect/evidence';
import { sectionsOf } from '../../workspace/detect/sections';
import type { Session } from '../plumbing/session';

const UNASKED: Failure = { failure: 'There is nothing to set up.' };

function summaryOf({ mode, onErrors, policies: [policy], exclude }: Detection, isGuess: boolean): string {
  const parts = [
    mode && `the mode ${mode}${isGuess ? ' (a guess)' : ''}`,
    policy && `the policy ${basename(policy)}`,
    onErrors === 'reject' && 'rejection on errors',
    exclude.length > 0 && 'its templates excluded',
  ];
  return listInWords(parts.flatMap((part) => part || []));
}

function pageOf(session: Session, root: string, detection: Detection): Page {
  const lineOf = ({ file, line, message }: Problem, guess = false): PageLine => {
    const position = { line: line - 1, character: 0 };
    const location = { uri: session.uriOf(resolve(root, file)), range: { start: position, end: position } };
    return { subject: `${basename(file)}:${line}`, text: `${guess ? 'A guess: ' : ''}${message}`, location };
  };
  const problems = { heading: 'Problems', lines: detection.problems.map((problem) => lineOf(problem)) };
  const sections = sectionsOf(detection).map(({ heading, evidence }) => ({
    heading,
    lines: evidence.map((each) => lineOf(each, each.guess)),
  }));
  return {
    title: `What ${basename(root)} uses`,
    summary: 'From reading its files. No build was run.',
    sections: [...sections, problems].filter(({ lines }) => lines.length > 0),
  };
}

/** When nobody has asked, a project that has a mode, or whose build names no library, is not searched further. */
export async function detectTask(
  session: Session,
  { root, unasked }: { root: string; unasked: boolean },
): Promise<Proposal | Failure> {
  const { workspace } = session;
  if (!workspace.files.permits(root))
    return { failure: `${CONFIGURATION_NAME} is outside the workspace, and the workspace is not trusted.` };
  const selections = workspace.selectionsNear(join(root, CONFIGURATION_NAME));
  if (unasked && selections.some(({ modeFrom }) => modeFrom !== 'default')) return UNASKED;

  const { detect, findDependencies, isEmpty, NOTHING_FOUND, Project } =
    await import('../../workspace/detect');
  const project = new Project(root, { confinedTo: workspace.files.confinedTo });
  if (unasked && findDependencies(project).length === 0) return UNASKED;
  const detection = detect(project);
  const { mode, onErrors, policies, exclude, evidence, problems } = detection;
  const warning = problems[0] && `${problems[0].file}:${problems[0].line}: ${problems[0].message}`;
  if (isEmpty(detection)) return { failure: [NOTHING_FOUND, warning].join(' ').trim() };
  const isGuess = evidence.some(({ about, guess }) => guess && (about === 'version' || about === 'scanner'));
  const advice =
    policies.length === 0 ? evidence.find(({ about }) => about === 'policy')?.message : undefined;
  return {
    detected: { mode, onErrors, policies, exclude },
    summary: summaryOf(detection, isGuess),
    note: warning ?? advice,
    page: pageOf(session, root, detection),
  };
}
