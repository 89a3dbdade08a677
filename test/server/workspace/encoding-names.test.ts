import iconv from 'iconv-lite';
import { expect, it } from 'vitest';
import { decodeExactly } from '../../../server/workspace/files/encoding/codecs';

it.each([
  ['cp932', '日本語'],
  ['windows-31j', '日本語'],
  ['eucjp', '日本語'],
  ['cp936', '简体'],
  ['euc-cn', '简体'],
  ['chinese', '简体'],
  ['cp949', '한국어'],
  ['ks_c_5601-1987', '한국어'],
  ['cp950', '繁體'],
  ['big5-hkscs', '繁體'],
])("reads %s by the web's tables", (name, text) => {
  expect(decodeExactly(iconv.encode(text, name), name)).toBe(text);
});
