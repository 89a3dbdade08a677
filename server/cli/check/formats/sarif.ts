import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { version } from '../../../../package.json';
import { counted, type FileReport, type Item } from '../report';
import type { Format } from './format';
import { toJson } from './json';
import { createRootFinder, pathFromRoot } from './repository';
import { LEVELS, sarifRules } from './sarif-rules';

/** In a SARIF message, braces are placeholders and `[text](target)` is a link. */
function plainMessage(message: string): { text: string } {
  const text = message.replace(/[{}]/g, '$&$&');
  return { text: text.includes('](') ? text.replace(/[[\]\\]/g, '\\$&') : text };
}

function artifactLocation(root: string, file: string): { uri: string } {
  const path = pathFromRoot(root, file);
  return { uri: path?.split('/').map(encodeURIComponent).join('/') ?? pathToFileURL(file).href };
}

function result({ lines, locateRule }: FileReport, root: string, artifact: object, item: Item): object {
  const from = lines.at(item.start);
  const to = lines.at(item.end);
  const region = { startLine: from.line, startColumn: from.column, endLine: to.line, endColumn: to.column };
  const rule = item.rule && locateRule?.(item.rule);
  return {
    ruleId: item.code,
    level: LEVELS[item.severity],
    message: plainMessage(item.message),
    locations: [{ physicalLocation: { artifactLocation: artifact, region } }],
    relatedLocations: rule && [
      {
        message: { text: 'The policy rule that decided.' },
        physicalLocation: {
          artifactLocation: artifactLocation(root, resolve(rule.file)),
          region: { startLine: rule.line, startColumn: rule.column },
        },
      },
    ],
  };
}

/** SARIF 2.1.0, for code scanning services. */
export function sarifFormat(): Format {
  const rootOf = createRootFinder();
  const tool = toJson({ driver: { name: 'antisamy', version, rules: sarifRules() } });
  const schema = 'https://json.schemastore.org/sarif-2.1.0.json';
  return {
    opening: `{"$schema":"${schema}","version":"2.1.0","runs":[{\n"tool":${tool},\n"columnKind":"utf16CodeUnits","results":[`,
    separator: ',',
    render(report) {
      const root = rootOf(report.file);
      const artifact = artifactLocation(root, report.file);
      return counted(report)
        .map((item) => `\n${toJson(result(report, root, artifact, item))}`)
        .join(',');
    },
    closing({ approximations }, complete) {
      const notes = [...approximations].map((text) => ({ level: 'note', message: plainMessage(text) }));
      const invocation = {
        executionSuccessful: complete,
        ...(notes.length > 0 && { toolConfigurationNotifications: notes }),
      };
      return `\n],"invocations":[${toJson(invocation)}]}]}\n`;
    },
  };
}
