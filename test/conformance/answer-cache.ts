// A released jar always gives the same answer, so it is asked once.
import { appendFileSync, existsSync, mkdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type { Answer } from './jvm';
import { CACHE, digest } from './maven';

/** The answers about one subject, such as a policy in a release. Several runs may append to its file at once. */
export class AnswerCache {
  private readonly path: string;
  private readonly answers = new Map<string, string>();

  constructor(...subject: string[]) {
    const name = digest(...subject);
    this.path = join(CACHE, 'answers', name.slice(0, 2), name);
    if (!existsSync(this.path)) return;
    // The last line may be one that another run is still writing.
    for (const line of readFileSync(this.path, 'utf8').split('\n').slice(0, -1))
      this.answers.set(line.slice(0, line.indexOf(' ')), line.slice(line.indexOf(' ')));
  }

  async answer(question: string[], ask: () => Promise<Answer>): Promise<Answer> {
    const key = digest(...question);
    const known = this.answers.get(key);
    if (known) return JSON.parse(known);
    const answer = await ask();
    const text = JSON.stringify(answer);
    this.answers.set(key, text);
    mkdirSync(dirname(this.path), { recursive: true });
    appendFileSync(this.path, `${key} ${text}\n`);
    return answer;
  }
}
