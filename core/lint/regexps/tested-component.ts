import { compileRegexp } from '../../regexp/compile';

const WHOLE = String.raw`(?:0|[1-9]\d*)`;
const FRACTION = String.raw`\.(?:0|\d*[1-9])`;
const EXPONENT = String.raw`e(?:-[4-9]|[7-9]|-?[1-9]\d)`;
const CHANNEL = String.raw`-?${WHOLE}(?:(?:\.[1-9])?%)?`;

/** The forms that a component of a CSS value takes once it is normalised. */
export const TESTED_COMPONENT = compileRegexp(
  [
    String.raw`[,/]|-?[a-z_\x80-\x{10ffff}][-\w\x80-\x{10ffff}]*|'.* .*'`,
    String.raw`-?${WHOLE}|-?(?:${WHOLE}${FRACTION}|[1-9]${FRACTION}${EXPONENT})(?:%|[a-z]*)`,
    String.raw`url\(.*\)|rgb\(${CHANNEL},${CHANNEL},${CHANNEL}\)`,
    // In any other function, a comma or slash is an argument of its own.
    String.raw`[-\w]+\([^,]*(?:(?:, [^,]*)*, [,/], [^,]*)*(?:, [^,]*)?\)`,
  ].join('|'),
);

/** What an author writes to have a component tested as `tested`. */
export function sourceOfTested(tested: string): string {
  return tested.replace(/, ([,/]), /g, '$1');
}
