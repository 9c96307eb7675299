// Hashing takes one of Node's four threads, and so does opening a connection to PostgreSQL. A burst of
// sign-ins that took them all would hold up every other request, so passwords take turns.
import { hashPassword, verifyPassword } from 'better-auth/crypto';

let last: Promise<unknown> = Promise.resolve();

function inTurn<Input, Output>(work: (input: Input) => Promise<Output>): (input: Input) => Promise<Output> {
  return (input) => {
    const done = last.then(() => work(input));
    last = done.catch(() => {});
    return done;
  };
}

export const passwords = { hash: inTurn(hashPassword), verify: inTurn(verifyPassword) };
