import type { Status } from '../../server/protocol';
import { count, describeLosses, formatNumber } from '../text/count';
import { plain } from '../text/plain';

export interface StatusText {
  readonly text: string;
  /** Plain text. */
  readonly tooltip: string;
  readonly alarming: boolean;
}

const LONGEST_REASON = 45;

/** What the status item says of a document; nothing for files that are not ours. */
export function describeStatus(status: Status): StatusText | undefined {
  if (status.kind === 'other') return undefined;
  if (status.state === 'excluded') {
    const tooltip = status.reason ?? 'The configuration excludes this file.';
    return { text: '$(circle-slash) AntiSamy: excluded', tooltip, alarming: false };
  }
  if (status.state === 'not-checked') {
    // A large page of an unrelated project is no cause for alarm.
    return describeNotChecked(status.reason ?? '', status.policy?.chosen !== false);
  }
  return status.kind === 'content' ? describeContent(status) : describeOwnFile(status);
}

export function describeNotChecked(reason: string, alarming = true): StatusText {
  const characters = [...reason];
  const short =
    characters.length > LONGEST_REASON ? `${characters.slice(0, LONGEST_REASON).join('')}…` : reason;
  return {
    text: `$(${alarming ? 'warning' : 'filter'}) AntiSamy: not checked · ${plain(short)}`,
    tooltip: `Not checked. ${reason}`,
    alarming,
  };
}

function describeContent({ policy, mode, count: losses, size }: Status): StatusText {
  const name = policy?.name ?? 'AntiSamy';
  const outcome = policy?.warning ? 'not for production' : `${formatNumber(losses)} lost`;
  const lines = [
    policy?.warning,
    policy?.chosen ? undefined : 'No policy is chosen, so the marks are quiet hints. Click to choose one.',
    `AntiSamy policy: ${name}${policy?.builtIn ? ' (built-in starter)' : ''}`,
    `Mode: ${mode}`,
    size && `Size: ${formatNumber(size.used)} of ${formatNumber(size.limit)} ${size.unit}`,
    describeLosses(losses),
  ];
  return {
    text: `$(${policy?.warning ? 'warning' : 'filter'}) ${plain(name)} · ${mode} · ${policy?.chosen ? outcome : 'choose a policy'}`,
    tooltip: lines.filter(Boolean).join('\n'),
    alarming: policy?.warning !== undefined,
  };
}

function describeOwnFile({ kind, mode, count: problems }: Status): StatusText {
  return {
    text: `$(filter) AntiSamy ${kind} · ${mode}`,
    tooltip: `Mode: ${mode}\n${count(problems, 'problem')}`,
    alarming: false,
  };
}
