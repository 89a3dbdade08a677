// The HTML that the application itself is made of. A policy never sees it: only what users put into it.
import { join, posix } from 'node:path';
import { findTemplateLogic } from '../../../core/content/templates';
import { groupBy } from '../../../core/text/lists';
import { quote } from '../../../core/text/quote';
import { patternFor } from '../configuration/patterns';
import { HTML_NAME } from '../file-kind';
import { evidenceAt, type Evidence } from './evidence';
import type { Project } from './project';

/** Where frameworks keep an application's own pages, with logic or without. */
const PAGES =
  /(?:^|\/)((?:src\/(?:main\/)?)?webapp|WebContent|WebRoot|web-app|WEB-INF|jcr_root\/(?:apps|libs)|grails-app\/views|src\/(?:main\/)?(?:java|kotlin|webpack)|resources\/(?:static|public|META-INF\/resources)|\.storybook)\//;
/** These hold e-mails and other content too, so they count only with logic in them. */
const MAY_BE_TEMPLATES = /(?:^|\/)(?:templates?|views?|layouts|partials)\//i;
/** Of a folder that goes as a whole, so many files are searched for logic to cite. */
const MOST_SEARCHED = 20;
const FEWEST_TO_GENERALIZE = 3;

interface Exclusion {
  /** A folder's ends in a slash. */
  readonly path: string;
  readonly convention?: string | undefined;
  readonly evidence: Evidence;
}

function logicIn(project: Project, path: string): Evidence | undefined {
  const source = project.readIfSmall(join(project.root, path));
  const logic = source && findTemplateLogic(source.text);
  if (!source || !logic) return undefined;
  const sign = `${logic.language}: ${quote(source.text.slice(logic.start, logic.end).replace(/\s+/g, ' '), 30)}`;
  return evidenceAt(source.cite(logic.start), 'templates', sign);
}

function folderUpTo(pattern: RegExp, path: string): string | undefined {
  const found = pattern.exec(path);
  return found ? path.slice(0, found.index + found[0].length) : undefined;
}

function pagesIn(project: Project, folder: string, paths: readonly string[]): Exclusion {
  const convention = PAGES.exec(folder)?.[1];
  for (const path of paths.slice(0, MOST_SEARCHED)) {
    const evidence = logicIn(project, path);
    if (evidence) return { path: folder, convention, evidence };
  }
  const place = { file: join(project.root, paths[0] ?? folder), line: 1 };
  return { path: folder, convention, evidence: evidenceAt(place, 'templates', 'by its name', true) };
}

/** A folder goes as a whole if no content would go with it, and otherwise its templates go one by one. */
function templatesAmong(project: Project, paths: readonly string[]): Exclusion[] {
  const logic = new Map(paths.map((path) => [path, logicIn(project, path)]));
  const folders = groupBy(paths, (path) => folderUpTo(MAY_BE_TEMPLATES, path) ?? `${posix.dirname(path)}/`);
  const holdsTemplates = (folder: string, own: readonly string[]): boolean => {
    const count = own.filter((path) => logic.get(path)).length;
    return MAY_BE_TEMPLATES.test(folder) ? count > 0 : folder !== './' && count > own.length / 2;
  };
  const content = [...folders].flatMap(([folder, own]) =>
    holdsTemplates(folder, own) ? [] : own.filter((path) => !logic.get(path)),
  );
  return [...folders].flatMap(([folder, own]) => {
    const templates = own.flatMap((path) => {
      const evidence = logic.get(path);
      return evidence ? { path, evidence } : [];
    });
    const isWhole = holdsTemplates(folder, own) && !content.some((path) => path.startsWith(folder));
    return isWhole ? templates.slice(0, 1).map(({ evidence }) => ({ path: folder, evidence })) : templates;
  });
}

function findExclusions(project: Project): Exclusion[] {
  const html = project.paths.filter((path) => HTML_NAME.test(path));
  const groups = groupBy(html, (path) => folderUpTo(PAGES, path) ?? '');
  const all = [...groups].flatMap(([folder, paths]) =>
    folder === '' ? templatesAmong(project, paths) : pagesIn(project, folder, paths),
  );
  const folders = all.map(({ path }) => path).filter((path) => path.endsWith('/'));
  return all
    .filter(({ path }) => !folders.some((folder) => folder !== path && path.startsWith(folder)))
    .sort((a, b) => Number(a.evidence.guess) - Number(b.evidence.guess));
}

/** Patterns for `exclude`. The project's policies stay checked, wherever they lie. */
export function concludeTemplates(
  project: Project,
  policyFiles: readonly string[],
): { exclude: string[]; evidence: Evidence[] } {
  const exclusions = findExclusions(project);
  const patterns = new Map<string, Evidence>();
  for (const { path, convention, evidence } of exclusions) {
    const isCommon =
      convention &&
      exclusions.filter((each) => each.convention === convention).length >= FEWEST_TO_GENERALIZE;
    const pattern = isCommon ? `**/${convention}/` : patternFor(path);
    if (patterns.has(pattern)) continue;
    const message = evidence.guess
      ? `${pattern} holds the application's own pages, to judge by its name.`
      : `${pattern} ${path.endsWith('/') ? 'holds templates' : 'is a template'} (${evidence.message}).`;
    patterns.set(pattern, { ...evidence, message });
  }
  const sorted = [...patterns].sort(([a], [b]) => (a < b ? -1 : 1));
  const kept = policyFiles
    .map((file) => project.nameOf(file))
    .filter((path) =>
      exclusions.some((each) => path.startsWith(each.path) || `/${path}`.includes(`/${each.convention}/`)),
    );
  return {
    exclude: [...sorted.map(([pattern]) => pattern), ...kept.map((path) => `!${patternFor(path)}`)],
    evidence: sorted.map(([, evidence]) => evidence),
  };
}
