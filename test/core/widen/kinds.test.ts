import { describe, expect, it } from 'vitest';
import { kindOfAttributeValue, kindOfCssComponent } from '../../../core/widen/kinds';
import { testedComponents } from '../../../core/judge/css';
import { openPolicy } from '../../../core/open-policy';
import { buildPolicy } from '../../../core/policy/build';
import { compileRegexp } from '../../../core/regexp/compile';

const engine = (mode) =>
  buildPolicy(
    openPolicy('<anti-samy-rules/>', { file: 'p.xml', mode, readInclude: () => ({ failure: 'none' }) }),
  );
const documented = engine('documented');
const accepts = ({ pattern }, value) => compileRegexp(pattern).test(value) === 'match';

const ATTRIBUTES = [
  ['href', '#top', 'fragmentURL'],
  ['href', '/wiki/Mercury_(planet)', 'relativeURL'],
  ['href', 'HTTPS://example.org/a b', 'httpsURL'],
  ['href', 'http://example.org', 'webURL'],
  ['src', '//example.org/a.png', 'webURL'],
  ['href', 'tel:+4930123', 'telURL'],
  ['href', 'web+app:open', 'webAppURL'],
  ['src', 'data:image/gif;base64,R0lGOD==', 'dataImage'],
  ['srcset', 'a.png 1x, https://example.org/b.png 2x', 'imageList'],
  ['alt', '4', 'plainText'],
  ['title', 'Home > Shop', 'textWithoutTags'],
  ['data-row', '4', 'wholeNumber'],
  ['data-price', '4.50', 'decimalNumber'],
  ['data-label', 'Blue hat', 'inertText'],
  ['width', '600', 'htmlSize'],
  ['bgcolor', '#EEE', 'htmlColor'],
  ['align', 'left', 'singleWord'],
  ['id', 'a1', 'singleName'],
  ['class', 'a b', 'nameList'],
];

const COMPONENTS = [
  ['width', '64px', 'cssLength'],
  ['margin', '0', 'cssLength'],
  ['margin', '.0001pt', 'cssLength'],
  ['margin', '-2em', 'cssSignedLength'],
  ['opacity', '0', 'cssNumber'],
  ['z-index', '-1', 'cssSignedNumber'],
  ['width', '50%', 'cssPercentage'],
  ['transition', '.2s', 'cssTime'],
  ['color', '#abc', 'cssColor'],
  ['border', 'navy', 'cssColor'],
  ['color', 'rgba(0,0,0,.5)', 'cssColor'],
  ['font-family', 'Tan', 'cssFontName'],
  ['font-family', "'Book Antiqua'", 'cssFontName'],
  ['text-align', 'center', 'cssTextAlignKeyword'],
  ['mso-hide', 'all', 'cssKeyword'],
  ['background', 'url(a.png)', 'cssRelativeURL'],
  ['background', 'url("https://example.org/a.png")', 'cssHttpsURL'],
  ['background', 'url(http://example.org/a.png)', 'cssWebURL'],
  ['background', 'url(data:image/png;base64,AA==)', 'cssDataImage'],
  ['background', 'linear-gradient(red, #00f)', 'cssLinearGradient'],
  ['transform', 'rotate(4deg)', 'cssRotate'],
];

describe('the kind of a value', () => {
  it.each(ATTRIBUTES)('of %s="%s" is %s, which accepts its own samples', (attribute, value, name) => {
    const kind = kindOfAttributeValue(documented, attribute, value)!;
    expect(kind.name).toBe(name);
    expect(kind.samples.filter((sample) => !accepts(kind, sample.toLowerCase()))).toEqual([]);
  });

  it.each(COMPONENTS)('of %s: %s is %s, which accepts its own samples', (property, value, name) => {
    const kind = kindOfCssComponent(documented, property, testedComponents(value)[0]!)!;
    expect(kind.name).toBe(name);
    const tested = kind.samples.flatMap((sample) => testedComponents(sample));
    expect(tested.length).toBeGreaterThanOrEqual(kind.samples.length);
    expect(tested.filter((each) => !accepts(kind, each))).toEqual([]);
  });

  it.each([
    ['href', 'javascript:x'],
    ['href', ' java\tscript:x'],
    ['href', 'javascript&colon;x'],
    ['href', 'view-source:https://example.org'],
    ['href', '/\\example.org'],
    ['src', 'data:image/svg+xml;base64,AA=='],
    ['data-href', 'javascript:x'],
    ['title', '<b>'],
    ['onclick', '1'],
  ])('is none for %s="%s"', (attribute, value) => {
    expect(kindOfAttributeValue(documented, attribute, value)).toBeUndefined();
  });

  it('is none for CSS that runs script, covers the page or would be written damaged', () => {
    expect(kindOfCssComponent(documented, 'width', 'expression(1)')).toBeUndefined();
    expect(kindOfCssComponent(documented, 'background', 'url(javascript:x)')).toBeUndefined();
    expect(kindOfCssComponent(documented, 'position', 'relative')).toBeUndefined();
    const [rgba] = testedComponents('rgba(0,0,0,.5)');
    expect(kindOfCssComponent(engine('java-dom'), 'color', rgba!)).toBeUndefined();
  });

  it('accepts capitals where rules see them', () => {
    expect(accepts(kindOfCssComponent(engine('sling'), 'color', 'Red')!, 'Teal')).toBe(true);
  });
});
