// Drives `getValidSafeHTML` of any ESAPI release, with the AntiSamy that Maven brings for it.
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { compareVersions } from '../../../core/text/versions';
import { AnswerCache } from '../answer-cache';
import { Jvm } from '../jvm';
import { compile, digest, fetchClassPaths } from '../maven';

/** `Validator.HtmlValidationAction`. ESAPI ships with `throw`. */
type Action = 'clean' | 'throw';

export type EsapiReply =
  { output: string; throws?: undefined } | { throws: string; message: string; output?: undefined };

const SOURCE = join(__dirname, 'EsapiHarness.java');

/** The encoder's three settings are those that ESAPI ships with. */
function settings(version: string, action: Action): string {
  const logger =
    compareVersions(version, '2.2') < 0 ? 'reference.JavaLogFactory' : 'logging.slf4j.Slf4JLogFactory';
  return `Encoder.AllowMultipleEncoding=false
Encoder.AllowMixedEncoding=false
Encoder.DefaultCodecList=HTMLEntityCodec,PercentCodec,JavaScriptCodec
Validator.HtmlValidationAction=${action}
ESAPI.Encoder=org.owasp.esapi.reference.DefaultEncoder
ESAPI.Validator=org.owasp.esapi.reference.DefaultValidator
ESAPI.Logger=org.owasp.esapi.${logger}
IntrusionDetector.Disable=true
Logger.ApplicationName=conformance
Logger.LogEncodingRequired=false
Logger.LogApplicationName=false
Logger.LogServerIP=false
Logger.UserInfo=false
Logger.ClientInfo=false
`;
}

export const fetchEsapi = (version: string) =>
  fetchClassPaths([[`org.owasp.esapi:esapi:${version}`, 'javax.servlet:javax.servlet-api:3.1.0']])[0];

export class EsapiLibrary {
  private readonly jvm = new Jvm(() => ['-cp', compile([SOURCE]), 'EsapiHarness']);
  private readonly scratch = mkdtempSync(join(tmpdir(), 'antisamy-esapi-'));

  /** Gives a function that validates under the policy, which must include no file and embed no stylesheet. */
  configure(
    version: string,
    policy: string | Uint8Array,
    action: Action,
  ): (html: string) => Promise<EsapiReply> {
    const properties = settings(version, action);
    const identity = digest(properties, policy);
    const folder = join(this.scratch, identity);
    mkdirSync(folder, { recursive: true });
    writeFileSync(join(folder, 'ESAPI.properties'), properties);
    writeFileSync(join(folder, 'validation.properties'), '');
    writeFileSync(join(folder, 'antisamy-esapi.xml'), policy);
    const cache = new AnswerCache(digest(readFileSync(SOURCE)), `esapi-${version}`, identity);
    let classPath: string | undefined;
    return async (html) => {
      const ask = () => this.jvm.ask((classPath ??= fetchEsapi(version)), folder, html);
      const [status, text] = await cache.answer([html], ask);
      return status === 'ok' ? { output: text } : { throws: status, message: text };
    };
  }

  close() {
    this.jvm.close();
    rmSync(this.scratch, { recursive: true, force: true });
  }
}
