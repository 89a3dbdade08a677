// What gives a template away, by where it stands. The first sign that fits names the language.
// Each pattern is bounded, or stops where the next match could start, so that a search takes linear time.

export type Sign = readonly [language: string, pattern: RegExp];

/** A server reads these before any HTML, so they count in comments, scripts and styles too. */
export const ANYWHERE: readonly Sign[] = [
  ['JSP', /<%@\s*(?:page|taglib|include|tag|attribute)\b|<(?:c|jsp|fmt):[a-z]+(?=[\s/>])/i],
  ['JSP, ASP or ERB', /<%(?:(?!<%)[^])*?%>/],
  ['PHP', /<\?(?:php\b|=|\s+(?:echo|if|foreach|include)\b)/i],
  ['FreeMarker', /<\/?#(?:--|[a-z]+(?=[\s/>]))|<\/?@[a-z][\w.]*(?=\s+[\w"'$]|\s*\/>)|<\/@[\w.]*>/],
  ['FreeMarker', /\[#(?:--|(?:if|list|assign|include|import|macro|ftl)\s)|\[@[a-z][\w.]*\s[^[\]]*\/\]/],
  [
    'Velocity',
    /#\{?(?:if|elseif|foreach|set|define|evaluate)\}?\s{0,9}\([\s(!]{0,20}(?:\$|not\s|true|false)/,
  ],
  [
    'Velocity',
    /#\{?(?:parse|include)\}?\s?\(\s?["'$]|#macro\s?\(\s?\w|#[a-z]\w*\(\s?(?:\$[!{a-z]|["'])|\$!\{?[a-z]\w*/,
  ],
  ['Thymeleaf', /\[[[(][$#*@~]\{/],
  ['Thymeleaf or HTL', /<!--\/\*(?:(?!<!--)[^])*?\*\/-->/],
  ['Jinja, Twig or Liquid', /\{%[-+~]?\s*[a-z](?:(?!\{%)[^])*?%\}|\{#\s(?:(?!\{#)[^])*?#\}/],
  ['Handlebars or Mustache', /\{\{~?\s?(?:[#^/>][\s>*]?[\w.@]+|!|else\b)/],
  ['Go templates', /\{\{-?\s*(?:(?:if|range|with|define|template|block|partial)\s+[.$"(]|end\s*-?\}\})/],
  ['Svelte', /\{(?:#(?:if|each|await|key|snippet)|@(?:html|render))\s+[\w!($]/],
  ['Smarty', /\{(?:(?:if|foreach)\s+(?:!?\$|from=)|(?:include|extends)\s+file=|\/(?:if|foreach|block)\})/],
  ['Vue', /^\s*<template(?:\s+lang=[^<>]*)?>|<script(?:\s+lang="\w+")?(?:\s+setup\b|>\s*export default\b)/],
  ['Mailchimp', /\*\|(?:IF|IFNOT|ELSEIF):/],
  ['Knockout', /<!--\s*ko\s+\w+\s*:/],
  ['server-side includes', /<!--#(?:include|if|echo|set|exec)\s/],
];

/** Every sign above must start with one of these, or with the document. */
export const OPENING = /[[{#$]|\*\||<(?:[%?#@!]|\/[#@]|c:|jsp:|fmt:|script)/gi;

/** Of a lower-case name, as are the next two. */
export const TAG_NAMES: readonly Sign[] = [
  ['Thymeleaf', /^th[:-]block$/],
  ['HTL', /^sly$/],
  ['Angular', /^(?:(?:ng|mat|app)-[a-z-]+|router-outlet)$/],
  ['Vue', /^(?:router-?(?:view|link)|nuxt-[a-z]+|keep-alive|transition-group|v-[a-z-]+)$/],
  ['ColdFusion', /^cf(?:if|loop|output|set|include|query)$/],
  ['a tag library', /^\w+:(?:if|each|foreach|choose|out|set|include|render|message)$/],
];

export const ATTRIBUTE_NAMES: readonly Sign[] = [
  ['Thymeleaf', /^(?:(?:th|layout|sec):|data-th-|data-layout-(?:decorate|fragment))[\w:.-]*$/],
  ['HTL', /^data-sly-/],
  ['Vue', /^v-(?!text-anchor)[a-z][a-z-]*(?:$|[.]|:[\w.:[\]-]+$)/],
  [
    'Angular',
    /^(?:\*[a-z][\w-]*|\[\(?[a-z@][\w.%@-]*\)?\]|routerlink|form(?:control|group)name|ngmodel|i18n)$/,
  ],
  // A page copied from a running application has the last two, which do nothing.
  ['AngularJS', /^(?:data-)?(?:ui-(?:view|sref)$|ng-(?!reflect-|version$)[a-z])/],
  ['Angular or Vue', /^#[a-z][\w-]*$(?<!^#[a-f\d]{3,8})/],
];

/** Without a value, these are more likely the debris of a stray quote. */
export const ASSIGNED_ATTRIBUTE_NAMES: readonly Sign[] = [
  ['Vue', /^[:@][a-z[][\w.:[\]-]*$/],
  ['Angular', /^\([a-z@][\w.:-]*\)$/],
  ['Alpine', /^x-(?:data|init|show|if|for|text|html|model|bind|on)(?:$|[.:])/],
  ['Knockout', /^data-bind$/],
  ['Aurelia', /^[a-z-]+\.(?:bind|for|trigger|delegate)$/],
  ['ASP.NET', /^(?:runat|asp-[a-z-]+)$/],
  ['JSF', /^jsfc$/],
];

/** Any other prefix is taken for a tag library's: projects name their own. */
export const PREFIXED_NAME = /^([a-z][a-z\d_-]*):[a-z][\w.-]*$/;

/** Those of XML itself, Office, OpenDocument, drawing programs, e-books, wikis and social buttons. */
export const CONTENT_PREFIX = new RegExp(
  `^(?:${[
    'xml|xmlns|xlink|xsi|svg|math|mml|rdf|dc|cc',
    '[abmoprvwx]|w[xp]|w\\d\\w*|ve|dt|mso|ss|(?:st|ns|u)\\d*',
    'office|text|table|draw',
    'inkscape|sodipodi|sketch|serif|i',
    'epub|ix|ac|ri|fb|og|g',
  ].join('|')})$`,
);

/** Every sign in text, in code or in a value must hold one of these: the rest is not searched. */
export const SIGIL = /[$@{|]/g;

/** In text, a name between braces is a placeholder. Operators, filters and calls make it logic, as does a path in `${}`. */
export const IN_TEXT: readonly Sign[] = [
  ['Angular or Razor', /(?<![\w.])@(?:(?:if|for|foreach|switch)\s?\(|defer\s?[({]|let\s+\w+\s?=)/],
  [
    'Razor',
    /(?<![\w.])@(?:\{\s|model\s+[A-Z]\w*[.<]|(?:Html|Model|ViewBag)\.[A-Z]|Render(?:Body|Section)\()/,
  ],
  ['Blade', /(?<![\w.])@(?:extends|section|yield|include)\(['"]/],
  ['Velocity', /\$[a-z]\w*(?:\.\w+){1,9}\(/],
  ['an expression', /\{\{(?=[^{}]*[|(?=])\s*[\w$'"!(.][^{}]*\}\}/],
  ['an expression', /[$#]\{(?=[^{}]*[@(?|![]|\s*\w+\.[a-z])\s*[a-z_'"!(][^{}]*\}(?!\$)/i],
];

/** A template fills these in before a policy would see them, so what the policy says of them means nothing. */
export const IN_CODE: readonly Sign[] = [
  ['an expression', /\{\{\s*[\w$'"!(.@][^{}]*\}\}/],
  ['Mailchimp', /\*\|[A-Z][\w:]*\|\*/],
];

/** JavaScript has this form too, between backticks. */
export const IN_CODE_WITHOUT_BACKTICKS: readonly Sign[] = [
  ['an expression', /[$#]\{\s*[a-z_'"!(#][^{}]*\}/i],
];

/** Not for event handlers, where `$` starts a name of JavaScript's. */
export const IN_VALUES: readonly Sign[] = [
  ['Velocity', /^\$[a-z]\w+|\$[a-z]\w*\.[a-z]\w*/],
  ['Razor', /^@(?:Model|Url|ViewBag|item)\.\w+/],
  ['Smarty', /\{\$[a-z]\w*/i],
];

export const SCRIPT_TYPES: readonly Sign[] = [
  ['a script template', /^text\/(?:html$|[\w-]{0,30}(?:template|tmpl|handlebars|mustache))/i],
];
