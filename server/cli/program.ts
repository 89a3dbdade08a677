import { Command, InvalidArgumentError, Option } from 'commander';
import { DEFAULT_MODE, isMode, MODE_NAMES, whyNotAMode } from '../../core/engines';
import type { Mode } from '../../core/mode';
import { DEFAULT_STARTER } from '../../core/policy/starters';
import { showInvisible } from '../../core/text/quote';
import { version } from '../../package.json';
import type { Preferences } from '../workspace/selection';
import { FORMAT_NAMES } from './check/formats/format';
import type { CheckOptions } from './commands/check';
import type { DetectOptions } from './commands/detect';
import type { DiffOptions } from './commands/diff';
import type { InitOptions } from './commands/init';
import type { SanitizeOptions } from './commands/sanitize';
import type { UpgradeOptions } from './commands/upgrade';
import { HELP } from './help';

function wholeNumberFrom(least: number): (value: string) => number {
  return (value) => {
    if (/^\d+$/.test(value) && Number(value) >= least) return Number(value);
    throw new InvalidArgumentError(`It must be a whole number, ${least} or more.`);
  };
}

/** An unset shell variable must not quietly select the default policy. */
function notEmpty(value: string): string {
  if (value.trim() === '') throw new InvalidArgumentError('It is empty.');
  return value;
}

const policyOption = (use = "in place of .antisamy.json's"): Option =>
  new Option('-p, --policy <policy>', `a policy's path or a starter's name, ${use}`).argParser(notEmpty);
const checkedMode = (text: string): Mode => {
  if (isMode(text)) return text;
  throw new InvalidArgumentError(whyNotAMode(text));
};
const modeOption = (meaning = 'what to predict'): Option =>
  new Option(
    '-m, --mode <mode>',
    `${meaning}, as NAME or NAME@VERSION: ${MODE_NAMES.join(', ')}; ${DEFAULT_MODE} unless configured`,
  ).argParser(checkedMode);
const formatOption = (names: readonly string[]): Option =>
  new Option('-f, --format <format>', 'the form of the report').choices(names).default('text');

class AntiSamyCommand extends Command {
  override createCommand(name?: string): AntiSamyCommand {
    return new AntiSamyCommand(name);
  }

  /** How content is read. */
  addReadingOptions(): this {
    const dialect = new Option('--dialect <name>', 'how a tab-separated file escapes its cells');
    return this.option('--encoding <name>', 'for HTML that is not UTF-8 and declares no encoding', notEmpty)
      .option(
        '--field <name>',
        'a field of JSON, JSON Lines or CSV that holds HTML (repeatable)',
        (name: string, names: string[] = []) => [...names, notEmpty(name)],
      )
      .addOption(dialect.choices(['excel', 'postgres']))
      .option('--as-html', 'read each named file as one HTML document, whatever its name');
  }
}

/** Each command's code is loaded only when it runs. */
export function createProgram(): Command {
  const program = new AntiSamyCommand('antisamy')
    .description('See what an AntiSamy policy strips from HTML, and why.')
    .version(version, '-v, --version')
    .addHelpText('after', HELP.antisamy)
    .showHelpAfterError('(add --help for usage and examples)')
    .configureOutput({ outputError: (text, write) => write(text.split('\n').map(showInvisible).join('\n')) })
    .exitOverride();

  program
    .command('sanitize')
    .description('print the clean HTML of one document')
    .argument('[file]', 'the document, or - for standard input', '-')
    .addOption(policyOption())
    .addOption(modeOption())
    .addReadingOptions()
    .option('-w, --write', 'replace the file with the clean HTML')
    .option('--bad-rows <file>', 'move the rows that cannot be cleaned to this file', notEmpty)
    .option('--fetch-imports', 'fetch imported stylesheets, if the policy sets embedStyleSheets')
    .option(
      '--allow-host <host>',
      'fetch from this host even at a private address (repeatable)',
      (host: string, hosts: string[] = []) => [...hosts, host],
    )
    .addHelpText('after', HELP.sanitize)
    .action(async (file: string, options: SanitizeOptions) =>
      (await import('./commands/sanitize')).sanitize(file, options),
    );

  program
    .command('check')
    .description('list what is stripped from HTML files, and the mistakes in policies')
    .argument(
      '[paths...]',
      'files, folders and globs, or - for HTML on standard input (default: this folder)',
    )
    .addOption(policyOption())
    .addOption(modeOption())
    .addReadingOptions()
    .addOption(formatOption(FORMAT_NAMES))
    .option('--fix', 'take what would be stripped out of the HTML files, and keep their formatting')
    .option(
      '--max-repeats <count>',
      'how often text shows one message in one file; 0 for always',
      wholeNumberFrom(0),
      20,
    )
    .option('-q, --quiet', 'report only what fails the run: errors and losses')
    .option(
      '--max-warnings <count>',
      'also fail on more than this many warnings that are no losses',
      wholeNumberFrom(0),
    )
    .option('-j, --jobs <count>', 'how many threads to use (default: by cores and files)', wholeNumberFrom(1))
    .addHelpText('after', HELP.check)
    .action(async (paths: string[], options: CheckOptions, command: Command) => {
      const shaped = ['format', 'maxRepeats'].some((name) => command.getOptionValueSource(name) === 'cli');
      await (await import('./commands/check')).check(paths, { ...options, shaped });
    });

  program
    .command('detect')
    .description('say which version, scanner and policy a project uses, and where its templates are')
    .argument('[folder]', 'the project', notEmpty, '.')
    .addOption(formatOption(['text', 'json']))
    .addHelpText('after', HELP.detect)
    .action(async (folder: string, options: DetectOptions) =>
      (await import('./commands/detect')).detect(folder, options),
    );

  program
    .command('init')
    .description("write .antisamy.json, for a starter policy or for the project's own")
    .argument('[starter]', `the policy to start from (default: ${DEFAULT_STARTER.name})`)
    .option('--detect', 'take the mode, the policy and the templates from the project, and copy no starter')
    .addOption(modeOption())
    .addHelpText('after', HELP.init)
    .action(async (starter: string | undefined, options: InitOptions) =>
      (await import('./commands/init')).init(starter, options),
    );

  program
    .command('learn')
    .description('print a policy that keeps what readers see of some sample content')
    .argument('<paths...>', 'HTML files, folders and globs')
    .addOption(policyOption('to add to; without it, a new policy'))
    .addOption(modeOption('what the policy is for'))
    .addReadingOptions()
    .addHelpText('after', HELP.learn)
    .action(async (paths: string[], options: Preferences) =>
      (await import('./commands/learn')).learn(paths, options),
    );

  program
    .command('diff')
    .description('say what a change of policy newly allows and refuses')
    .argument('<old>', "the policy before: a path, a starter's name, or REVISION:PATH in git", notEmpty)
    .argument('<new>', 'the policy after', notEmpty)
    .argument('[paths...]', 'HTML files, folders and globs, to list what they newly lose or keep')
    .addOption(modeOption())
    .addReadingOptions()
    .addOption(formatOption(['text', 'json']))
    .addHelpText('after', HELP.diff)
    .action(async (before: string, after: string, paths: string[], options: DiffOptions) =>
      (await import('./commands/diff')).diff(before, after, paths, options),
    );

  program
    .command('upgrade')
    .description('say what moving to another version or engine would change')
    .argument('<mode>', 'what to move to, such as java-dom@1.7.8 or sling@2.4.10', checkedMode)
    .argument('[paths...]', 'policies, HTML files, folders and globs (default: this folder)')
    .addOption(policyOption())
    .addOption(modeOption('what you run today'))
    .addReadingOptions()
    .addOption(formatOption(['text', 'json']))
    .option('--fix', 'edit the policy so that it works in both modes')
    .addHelpText('after', HELP.upgrade)
    .action(async (mode: Mode, paths: string[], options: UpgradeOptions) =>
      (await import('./commands/upgrade')).upgrade(mode, paths, options),
    );

  return program;
}
