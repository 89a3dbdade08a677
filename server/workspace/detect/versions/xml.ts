import { readPolicyDocument, type XmlElement } from '../../../../core/policy/xml';
import { blank } from '../comments';
import type { Project, ProjectText } from '../project';

/** Build tools know HTML's entities and pass over a bare DOCTYPE. One that declares entities is refused. */
const TOLERATED = /&[a-z]\w{1,30};|<!DOCTYPE[^<>[]*>/gi;

/** The root element, read as a policy's is. A file that is not well-formed becomes one of the project's problems. */
export function readXml(project: Project, source: ProjectText): XmlElement | undefined {
  const { root, fault } = readPolicyDocument(source.text.replace(TOLERATED, blank), '');
  if (!fault) return root;
  const cause =
    fault.kind === 'doctype' ? 'Its DOCTYPE declares entities, which are never read.' : fault.message;
  return project.complain(source.cite(fault.start), `It cannot be read as XML. ${cause}`);
}

/** The elements at a path of names below `element`. */
export function elementsAt(element: XmlElement | undefined, ...path: string[]): XmlElement[] {
  return path.reduce(
    (parents, name) => parents.flatMap(({ children }) => children.filter((child) => child.name === name)),
    element ? [element] : [],
  );
}
