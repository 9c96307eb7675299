import {
  type Context,
  type Emitter,
  evalQuotedToken,
  Hash,
  type Liquid,
  type Parser,
  Tag,
  type TagToken,
  type Template,
  type TopLevelToken,
} from 'liquidjs';
import type { NamespacingParser } from '../namespacing.js';

const DEEPEST = 200;

/**
 * `{% include "row.html", item: first %}`, relative to the including file. The name is a literal, so no
 * value can choose which file is read.
 */
export class IncludeTag extends Tag {
  readonly #parts: Template[];
  readonly #variables: Hash;

  constructor(token: TagToken, rest: TopLevelToken[], liquid: Liquid, parser: Parser) {
    super(token, rest, liquid);
    const name = this.tokenizer.readQuoted();
    if (!name) throw new Error('expected a file name in quotes');
    this.#parts = (parser as NamespacingParser).compileFile(evalQuotedToken(name));
    this.#variables = new Hash(this.tokenizer);
  }

  *render(context: Context, emitter: Emitter): Generator<unknown, void, unknown> {
    const depth = context.getRegister('includes', 0) as number;
    if (depth === DEEPEST) throw new Error(`includes nest more than ${DEEPEST} deep`);
    context.push((yield this.#variables.render(context)) as object);
    context.setRegister('includes', depth + 1);
    yield this.liquid.renderer.renderTemplates(this.#parts, context, emitter);
    context.setRegister('includes', depth);
    context.pop();
  }
}
