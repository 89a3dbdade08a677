import { basename } from 'node:path';
import { blank, withoutComments, withoutHashComments } from '../comments';
import type { Citation } from '../evidence';
import { ProjectText, type Project } from '../project';
import { callsIn, type Call } from './calls';
import { rejectionsIn } from './rejections';

/** A place that names an XML file, perhaps with some of its folders. */
export interface Mention extends Citation {
  readonly path: string;
}

/** What the project's own code and settings say. */
export interface Usage {
  readonly calls: readonly Call[];
  readonly rejections: readonly Citation[];
  readonly mentions: readonly Mention[];
  /** Those that configure ESAPI. */
  readonly esapiSettings: readonly ProjectText[];
}

const CODE = /\.(?:java|kt|groovy|scala|cfc|cfml?|jsp)$/i;
const SETTINGS = /\.(?:properties|ya?ml|xml|json|conf)$/i;
const NOT_SETTINGS = /(?:^|\/)(?:pom\.xml|package(?:-lock)?\.json|\.antisamy\.json)$/;
const SIGNS = /antisamy|owasp\.validator|SafeHTML|HtmlValidation|filterHTML|ESAPI\.Validator=/i;
/** These names tell nothing, unless the file that holds them is about the library. */
const COMMON_NAME = /^(?:config|policy|rules|default|security)\.xml$/i;
const XML_PATH = /(?<![\w./\\-])[\w./\\-]{1,300}\.xml\b/g;

function withoutCommentsOf({ file, text }: ProjectText): ProjectText {
  if (CODE.test(file)) return new ProjectText(file, withoutComments(text));
  const isXml = /\.xml$/i.test(file);
  return new ProjectText(
    file,
    isXml ? text.replace(/<!--[^]*?(?:-->|$)/g, blank) : withoutHashComments(text),
  );
}

function mentionsIn(source: ProjectText): Mention[] {
  return [...source.text.matchAll(XML_PATH)].slice(0, 1000).map(({ 0: path, index }) => ({
    path: path.replace(/\\+/g, '/').replace(/^[./]*\//, ''),
    ...source.cite(index),
  }));
}

/** Reads each file once. Tests count only where nothing else calls the library. */
export function findUsage(project: Project, policies: readonly string[]): Usage {
  const names = [...new Set(policies.map((file) => basename(file)))].filter(
    (name) => !COMMON_NAME.test(name) && !SIGNS.test(name),
  );
  const files = [...project.find(CODE), ...project.find(SETTINGS)];
  const all = files.flatMap((file) => {
    const isCandidate = !NOT_SETTINGS.test(project.nameOf(file)) && !policies.includes(file);
    const source = isCandidate && project.readIfSmall(file);
    const isRelevant =
      source && (SIGNS.test(source.text) || names.some((name) => source.text.includes(name)));
    return isRelevant ? withoutCommentsOf(source) : [];
  });
  const main = usageIn(all.filter(({ file }) => !project.isTest(file)));
  return main.calls.length > 0 || main.mentions.length > 0 ? main : usageIn(all);
}

function usageIn(sources: readonly ProjectText[]): Usage {
  const code = sources.filter(({ file }) => CODE.test(file));
  const calls = code.flatMap(callsIn);
  const scans = ({ file, text }: ProjectText): boolean =>
    text.includes('CleanResults') || calls.some((call) => call.file === file);
  return {
    calls,
    rejections: code.filter(scans).flatMap(rejectionsIn),
    mentions: sources.flatMap(mentionsIn),
    esapiSettings: sources.filter(({ file }) => /^(?:ESAPI|validation)\.properties$/i.test(basename(file))),
  };
}
