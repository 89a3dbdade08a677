export { scanStyleAttribute } from './clean-attribute';
export { scanStylesheet } from './clean-stylesheet';
export { judgeCssValue, testedComponents, type CssValueVerdict, type JudgedComponent } from './try-value';
