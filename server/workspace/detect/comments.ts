/** Every piece that opens also ends at the end of its line or file, so that one pass is enough. */
const PIECES =
  /"""[^]*?(?:"""|$)|"(?:[^"\\\r\n]|\\.){0,2000}"?|'(?:[^'\\\r\n]|\\.){0,2000}'?|\/\*[^]*?(?:\*\/|$)|<!--[^]*?(?:-->|$)|(?<!:)\/\/.*/g;

export const blank = (text: string): string => text.replace(/[^\r\n]+/g, (line) => ' '.repeat(line.length));

/** Java, Kotlin, Groovy or ColdFusion with spaces in place of comments, so that offsets hold. */
export function withoutComments(code: string): string {
  return code.replace(PIECES, (piece) => (/^["']/.test(piece) ? piece : blank(piece)));
}

/** The same for a `.properties` file. */
export function withoutHashComments(text: string): string {
  return text.replace(/^[ \t]*[#!].*/gm, blank);
}
