import { baseName } from '../../policy/sources';
import { codeBlock, inlineCode, plainMarkdown } from '../../text/markdown';
import { excerpt, showInvisible } from '../../text/quote';
import type { Place } from '../../text/span';

/** Everything that comes from a document or a policy passes through one of these, so that it stays text. */
export interface Style {
  text(text: string): string;
  code(text: string): string;
  block(text: string): string;
  strong(styled: string): string;
  /** The file's name and the line, as a link where there can be one. */
  place(place: Place): string;
}

export type Locate = (place: Place) => { readonly uri: string; readonly line: number };

export function markdownStyle(locate: Locate): Style {
  return {
    text: plainMarkdown,
    code: inlineCode,
    block: codeBlock,
    strong: (styled) => `**${styled}**`,
    place(place) {
      const { uri, line } = locate(place);
      const target = uri.replace(/[\s()<>\\]/g, (character) => `%${character.charCodeAt(0).toString(16)}`);
      return `[${plainMarkdown(baseName(place.file))}:${line}](${target}#L${line})`;
    },
  };
}

export function plainStyle(locate: Locate): Style {
  return {
    text: showInvisible,
    code: (text) => excerpt(text, 120),
    block: (text) => text,
    strong: (styled) => styled,
    place: (place) => `${showInvisible(baseName(place.file))}:${locate(place).line}`,
  };
}
