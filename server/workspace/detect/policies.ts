// Which policy the server uses: one of the project's files, or one that the library's jar holds.
import { basename, resolve } from 'node:path';
import type { Mode } from '../../../core/mode';
import { PolicyError } from '../../../core/policy/compile';
import { findStarter, STARTERS } from '../../../core/policy/starters';
import { compareVersions } from '../../../core/text/versions';
import { FileError } from '../files/file-error';
import { locatePolicy } from '../policies/locate-policy';
import { PolicyFile } from '../policies/policy-file';
import { describeUnreadablePolicy } from '../setup';
import { isPolicyFile } from '../walk';
import { evidenceAt, type Citation, type Evidence } from './evidence';
import type { ModeConclusion } from './mode';
import type { Project } from './project';
import type { Mention, Usage } from './source';

interface Candidate {
  /** As a configuration in the project's root would name it. */
  readonly name: string;
  readonly source: 'code' | 'convention' | 'tree';
  readonly reason: string;
  readonly place: Citation;
}

const FIRST_WITH_POLICIES = '1.5.5';
const SLING_OVERLAY = /\/(?:cq\/xssprotection|sling\/xss)\/config\.xml$/;
const MOST_CANDIDATES = 50;

export function findPolicyFiles(project: Project): string[] {
  return project.find(/(?<!(?:^|\/)(?:pom|\.content))\.xml$/i).filter((file) => {
    try {
      return isPolicyFile(file);
    } catch (error) {
      return project.cannotRead(file, error);
    }
  });
}

/** How many names a mention and a path share from the end. */
function sharedEnding(mention: Mention, path: string): number {
  const [written, real] = [mention.path.split('/').reverse(), path.split('/').reverse()];
  const differs = written.findIndex((name, index) => name !== real[index]);
  return differs < 0 ? written.length : differs;
}

function inTree(
  project: Project,
  file: string,
  mentions: readonly Mention[],
  mode?: ModeConclusion,
): Candidate {
  const path = project.nameOf(file);
  // A bare name would fall back on the starter, were the file deleted.
  const name = findStarter(path) ? `./${path}` : path;
  const place = { file, line: 1 };
  if (mode?.family === 'sling' && SLING_OVERLAY.test(`/${path}`))
    return { name, source: 'convention', reason: "This overlay replaces the server's own policy.", place };
  const [mention] = mentions
    .filter((each) => sharedEnding(each, path) > 0)
    .sort((a, b) => sharedEnding(b, path) - sharedEnding(a, path));
  if (mention) return { name, source: 'code', reason: `${basename(file)} is named here.`, place: mention };
  if (mode?.family === 'esapi' && basename(file) === 'antisamy-esapi.xml')
    return { name, source: 'convention', reason: 'ESAPI loads the policy of this name.', place };
  return {
    name,
    source: 'tree',
    reason: `${basename(file)} is a policy, though no code was found that names it.`,
    place,
  };
}

function inLibrary(
  project: Project,
  mentions: readonly Mention[],
  { family, release }: ModeConclusion,
): Candidate[] {
  if (release?.version === undefined) return [];
  const { dependency, version } = release;
  const nameOf = (coordinates: string, entry: string): string =>
    `${dependency.jar && dependency.library === family ? project.nameOf(dependency.jar) : `maven:${coordinates}:${version}`}!/${entry}`;
  if (dependency.library === 'sling') {
    const name = nameOf('org.apache.sling:org.apache.sling.xss', 'SLING-INF/content/config.xml');
    return [
      {
        name,
        source: 'tree',
        reason: 'Without an overlay, Sling uses the policy in its bundle.',
        place: dependency,
      },
    ];
  }
  if (family !== 'antisamy' || compareVersions(version, FIRST_WITH_POLICIES) < 0) return [];
  // Our starters have the names of the policies in the library's jar.
  return STARTERS.flatMap(({ file }) => {
    const place = mentions.find(({ path }) => path === file);
    const reason = `${file} is named here. The project has no such file, but AntiSamy's jar has.`;
    return place ? { name: nameOf('org.owasp.antisamy:antisamy', file), source: 'code', reason, place } : [];
  });
}

function whyUnusable(project: Project, name: string, mode: Mode): string | undefined {
  const { files } = project;
  const { file } = locatePolicy(name, project.root, files);
  try {
    new PolicyFile(file, mode, files.readPolicy(file), files).compile();
    return undefined;
  } catch (error) {
    if (error instanceof FileError) return describeUnreadablePolicy(name, error);
    if (error instanceof PolicyError)
      return `${name} does not load in ${mode}: ${error.diagnostics[0]?.message}`;
    throw error;
  }
}

/** Where code names several, the strict one is mostly the default and a lax one the exception. */
function leniencyOf(name: string): number {
  if (/anything|(?<![a-z])(?:lax|low|loose|relaxed|lenient)(?![a-z])/i.test(basename(name))) return 1;
  return /default|strict|high/i.test(basename(name)) ? -1 : 0;
}

export function concludePolicies(
  project: Project,
  files: readonly string[],
  { mentions: all, calls }: Usage,
  mode: ModeConclusion | undefined,
): { policies: string[]; evidence: Evidence[] } {
  const isNearCall = ({ file }: Citation): boolean => calls.some((call) => call.file === file);
  const mentions = all.toSorted((a, b) => Number(isNearCall(b)) - Number(isNearCall(a)));
  const deployed = files.filter((file) => !project.isTest(file));
  const unmatched = mentions.filter(
    ({ path }) => !deployed.some((file) => basename(file) === basename(path)),
  );
  const isTest = ({ name }: Candidate): boolean => project.isTest(resolve(project.root, name));
  const rankOf = (candidate: Candidate): number[] => [
    Number(isTest(candidate)),
    ['convention', 'code', 'tree'].indexOf(candidate.source),
    Number(!isNearCall(candidate.place)),
    leniencyOf(candidate.name),
    mentions.findIndex((mention) => mention === candidate.place),
  ];
  const candidates = sortedBy(
    [
      ...files.map((file) => inTree(project, file, mentions, mode)),
      ...(mode ? inLibrary(project, unmatched, mode) : []),
    ],
    rankOf,
  ).slice(0, MOST_CANDIDATES);

  const faultOf = ({ name }: Candidate): string | undefined =>
    whyUnusable(project, name, mode?.mode ?? 'documented');
  // One that the code asks for is the server's policy even if it is broken.
  const chosen =
    candidates.find((each) => !isTest(each) && (each.source !== 'tree' || !faultOf(each))) ?? candidates[0];
  if (!chosen) return { policies: [], evidence: [] };
  const fault = faultOf(chosen);
  if (fault) project.complain(chosen.place, fault);
  const others = candidates.filter((each) => each !== chosen);
  const hasRival = others.some((each) => each.source === chosen.source && !isTest(each));
  const reason = hasRival ? `${chosen.reason} It is the likeliest of several.` : chosen.reason;
  return {
    policies: [chosen, ...others].map(({ name }) => name),
    evidence: [
      evidenceAt(chosen.place, 'policy', reason, hasRival || chosen.source === 'tree' || isTest(chosen)),
      ...others.map((each) => evidenceAt(each.place, 'policy', each.reason)),
    ],
  };
}

function sortedBy<Item>(items: readonly Item[], rankOf: (item: Item) => number[]): Item[] {
  return items
    .map((item) => ({ item, rank: rankOf(item) }))
    .sort((a, b) => a.rank.map((value, index) => value - (b.rank[index] ?? 0)).find(Boolean) ?? 0)
    .map(({ item }) => item);
}
