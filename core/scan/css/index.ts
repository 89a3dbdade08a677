import { cleanStyleAttribute } from './clean-attribute';
import { cleanStyleElement } from './clean-stylesheet';
import { rememberResults } from './known-results';

/** Takes the decoded value of a `style` attribute. */
export const scanStyleAttribute = rememberResults(cleanStyleAttribute);

/** Takes the text of a `style` element. */
export const scanStylesheet = rememberResults(cleanStyleElement);

export { judgeCssValue, testedComponents, type CssValueVerdict, type JudgedComponent } from './try-value';
