import { STARTERS } from '../../core/policy/starters';

const starters = STARTERS.map(({ name, purpose }) => `  ${name.padEnd(14)}${purpose}`).join('\n');

/** What follows the options in each `--help`. */
export const HELP = {
  antisamy: `
Examples:
  antisamy init --detect           set up a project that uses AntiSamy, ESAPI or AEM
  antisamy init slashdot           start a policy and a configuration here
  antisamy check .                 list what would be stripped, and why
  antisamy sanitize comment.html   print the clean HTML

Exit codes:
  0  done; for check, no error and nothing lost
  1  check found an error or a loss, or upgrade found something that would break or leak
  2  the job could not be done`,

  sanitize: `
Examples:
  antisamy sanitize comment.html --policy slashdot
  cat comment.html | antisamy sanitize - --policy policy.xml --mode java-dom
  antisamy sanitize page.html --write`,

  check: `
Examples:
  antisamy check
  antisamy check --quiet --max-warnings 0
  antisamy check security/policy.xml --mode java-dom@1.6.8
  antisamy check "content/**/*.html" --format sarif > antisamy.sarif
  antisamy check content --fix`,

  detect: `
It only reads files: no build is run, and nothing is downloaded or written.

Examples:
  antisamy detect
  antisamy detect ../shop --format json`,

  init: `
Starters:
${starters}

Examples:
  antisamy init --detect
  antisamy init slashdot --mode java-dom@1.6.8`,

  learn: `
It writes no file. What it would not allow, such as script, is listed on standard error.

Examples:
  antisamy learn samples --mode java-dom@1.7.8 > policy.xml
  antisamy learn samples --policy policy.xml > wider.xml
  antisamy learn posts.csv --field body > policy.xml`,

  diff: `
Examples:
  antisamy diff old-policy.xml policy.xml
  antisamy diff HEAD:policy.xml policy.xml
  antisamy diff slashdot tinymce comments/`,

  upgrade: `
Examples:
  antisamy upgrade java-dom@1.7.8
  antisamy upgrade java-dom@1.7.8 policy.xml --mode java-dom@1.5.3 --fix
  antisamy upgrade sling@2.4.10 content --format json`,
};
