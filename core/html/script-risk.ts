import { words } from '../text/words';

/** Tags that run script, load active content, or change where the page's own script comes from. */
export const SCRIPT_CAPABLE_TAGS = words(`
  script iframe frame frameset object embed applet base link meta
  animate set handler foreignobject use`);

/** Attributes whose value a browser follows or loads. */
export const URL_ATTRIBUTES = words(`
  href src action formaction data codebase background poster cite longdesc ping srcset
  dynsrc lowsrc xlink:href`);

/** Attributes whose value is itself script or a document. `name` is lower case. */
export function isScriptAttribute(name: string): boolean {
  return /^on[a-z]/.test(name) || name === 'srcdoc';
}

/** Reads the scheme as a browser does: leading controls and spaces, and tabs and line breaks anywhere, do not count. */
export function isScriptUrl(url: string): boolean {
  const read = url.replace(/^[\u0000- ]+|[\t\n\r]/g, '');
  return /^(?:javascript:|vbscript:|data:\s*(?:text\/html|[\w-]+\/(?:[\w-]+\+)?xml|[\w-]+\/javascript))/i.test(
    read,
  );
}
