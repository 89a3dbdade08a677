import type { Format, FormatName, FormatOptions } from './format';
import { githubFormat } from './github';
import { jsonFormat } from './json';
import { sarifFormat } from './sarif';
import { textFormat } from './text';

const FORMATS: Readonly<Record<FormatName, (options: FormatOptions) => Format>> = {
  text: textFormat,
  json: jsonFormat,
  sarif: sarifFormat,
  github: githubFormat,
};

export function createFormat(options: FormatOptions): Format {
  return FORMATS[options.format](options);
}
