import {
  compareContent,
  compareFindings,
  type ContentComparison,
  type ContentSide,
} from '../../../core/compare/compare-content';
import type { Finding } from '../../../core/judge/finding';
import type { Policy } from '../../../core/policy/model';
import { ScanError } from '../../../core/scan-error';
import { FileError } from '../../workspace/files/file-error';
import { Lines } from '../../workspace/files/lines';
import { describeFault, partsOf, type Part } from '../../workspace/fields/read-content';
import {
  describeAddress,
  faultOf,
  findingInFile,
  isFault,
  withAddress,
  type Fault,
} from '../../workspace/fields/value';
import type { Workspace } from '../../workspace/workspace';
import type { Target } from '../targets';

export interface ContentChange extends ContentComparison {
  readonly name: string;
  readonly lines: Lines;
}

/** What became of some of a file's values. A long export gives several of these. */
export interface Comparison extends ContentChange {
  readonly documents: number;
  readonly failures: readonly string[];
  /** The last that was read. */
  readonly row?: number | undefined;
}

function comparePart(name: string, { entries, lines }: Part, before: Policy, after: Policy): Comparison {
  const failures: string[] = [];
  const compared = entries.flatMap((entry) => {
    const fail = (fault: Fault): [] => {
      const isWhole = describeAddress(fault) === '';
      failures.push(
        isWhole ? `${name}: ${fault.reason}` : describeFault(name, fault, lines, 'is not compared'),
      );
      return [];
    };
    if (isFault(entry)) return fail(entry);
    try {
      return { value: entry, ...compareContent(entry.html.text, before, after) };
    } catch (error) {
      if (error instanceof ScanError) return fail(faultOf(entry, error.message));
      throw error;
    }
  });
  const inFile = (side: ContentSide): Finding[] =>
    compared.flatMap((each) => each[side].map((finding) => withAddress(findingInFile(each.value, finding))));
  return {
    name,
    lines,
    newlyLetThrough: inFile('newlyLetThrough'),
    noLongerLetThrough: inFile('noLongerLetThrough'),
    newlyLost: inFile('newlyLost'),
    newlyKept: inFile('newlyKept'),
    documents: compared.length,
    failures,
    row: entries.at(-1)?.row,
  };
}

export function* compareFile(
  workspace: Workspace,
  target: Target,
  before: Policy,
  after: Policy,
): Generator<Comparison> {
  const { file, name, reason } = target;
  const failed = (failure: string): Comparison => ({
    name,
    lines: new Lines(''),
    ...compareFindings([], []),
    documents: 0,
    failures: [failure],
  });
  try {
    if (reason !== undefined) throw new FileError(name, reason);
    for (const part of partsOf(target, workspace.selectionFor(file)))
      yield comparePart(name, part, before, after);
  } catch (error) {
    if (!(error instanceof FileError)) throw error;
    yield failed(error.message);
  }
}
