import type { Answer, Client } from './client.js';

/** What the cases are written with. */
export interface Trial {
  /** The location of the wiki's database. */
  db: string;
  client: Client;
  /**
   * Measures one case, and resolves to its last answer. `routes` are those that it stands for, as `allRoutes`
   * names them. Any status but 200, or those in `statuses`, means that the case is not what it claims to be.
   */
  measure(
    title: string,
    routes: string[],
    send: () => Promise<Answer | Answer[]>,
    statuses?: number[],
  ): Promise<Answer>;
}

/** Sends requests one after another. */
export async function inTurn(requests: (() => Promise<Answer>)[]): Promise<Answer[]> {
  const answers: Answer[] = [];
  for (const request of requests) answers.push(await request());
  return answers;
}
