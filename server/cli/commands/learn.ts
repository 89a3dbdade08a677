import { describeRest } from '../../../core/learn/survey';
import { learnPolicy, type Sample } from '../../../core/learn/learn';
import type { Mode } from '../../../core/mode';
import { PolicyError } from '../../../core/policy/policy-error';
import { listInWords, plural } from '../../../core/text/quote';
import { encodeText } from '../../workspace/files/encoding/encode';
import { describeFault, htmlValuesOf } from '../../workspace/fields/read-content';
import { FileError } from '../../workspace/files/file-error';
import { openNamedPolicy } from '../../workspace/load-policy';
import type { Preferences } from '../../workspace/selection';
import { brokenConfiguration } from '../../workspace/setup';
import type { Workspace } from '../../workspace/workspace';
import { complain, EXIT, fail, forDisplay, print, withoutControls } from '../terminal';
import { workspaceFor } from '../input';
import { findTargets, isContent, type Target } from '../targets';

function modeOf(workspace: Workspace, targets: readonly Target[]): Mode {
  const modes = new Set<Mode>();
  for (const { file } of targets) {
    const broken = brokenConfiguration(workspace.configurationFor(file));
    if (broken) throw new PolicyError(broken.reason);
    modes.add(workspace.selectionFor(file).mode);
  }
  const [mode] = modes;
  if (mode && modes.size === 1) return mode;
  throw new Error(`The samples are configured for ${listInWords([...modes])}. Choose one with --mode.`);
}

function* samplesIn(workspace: Workspace, target: Target): Generator<Sample<string>> {
  const { file, name, reason } = target;
  if (reason !== undefined) return fail(`${name}: ${reason}.`);
  try {
    const values = htmlValuesOf(target, workspace.selectionFor(file), (fault, lines) =>
      fail(describeFault(name, fault, lines, 'is not learnt from')),
    );
    for (const { html, locate } of values) {
      const spotOf: Sample<string>['spotOf'] = (span) => {
        const { line, column } = locate(span);
        return `${name}:${line}:${column}`;
      };
      yield { html, spotOf };
    }
  } catch (error) {
    if (!(error instanceof FileError)) throw error;
    fail(error.message);
  }
}

export async function learn(paths: readonly string[], options: Preferences): Promise<void> {
  const workspace = workspaceFor(options);
  const { targets, complete } = findTargets(workspace, paths);
  if (!complete) process.exitCode = EXIT.failed;
  for (const { kind, name, named } of targets)
    if (kind === 'policy' && named) fail(`${name} is a policy. To add to it, pass it as --policy.`);
  const content = targets.filter((target) => isContent(target) || target.kind === 'unreadable');
  const samples = content.flatMap((target) => [...samplesIn(workspace, target)]);
  if (samples.every(({ html }) => html.trim() === '')) throw new Error('There is no content to learn from.');

  const mode = modeOf(workspace, content);
  const base = options.policy === undefined ? undefined : openNamedPolicy(options.policy, mode);
  for (const warning of base?.warnings() ?? []) complain('warning', warning);
  const onErrors = content[0] && workspace.selectionFor(content[0].file).onErrors;
  const learnt = learnPolicy(samples, base?.sources ?? mode, onErrors);
  for (const { spot, reason } of learnt.failures) fail(`${spot}: This is not learnt from. ${reason}`);
  if (learnt.failures.length === samples.length) return;

  // A base keeps its encoding, which its first line may name.
  const encoding = base && workspace.files.readPolicy(base.file).encoding;
  if (process.stdout.isTTY) await print(withoutControls(learnt.text.replaceAll('\r\n', '\n')));
  else await print(base && encoding ? encodeText(learnt.text, encoding, base.file) : learnt.text);

  for (const { spot, message, count } of learnt.leftOut)
    process.stderr.write(`${forDisplay(`${spot}: ${message}`)}${count > 1 ? ` (${count} like this)` : ''}\n`);
  for (const warning of learnt.warnings) complain('warning', warning);
  const from = plural(samples.length - learnt.failures.length, 'sample');
  const outcome =
    learnt.text === base?.sources.main.text
      ? `Nothing is added to the policy for ${from} in ${mode} mode.`
      : `Learnt a policy for ${mode} mode from ${from}.`;
  complain('note', `${outcome} ${describeRest(learnt)}`);
}
