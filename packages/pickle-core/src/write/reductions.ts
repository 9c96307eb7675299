import { PicklingError } from '../errors.js';
import { Op } from '../format/op.js';
import { globalAt } from '../standard/family.js';
import { Tuple } from '../values/exact.js';
import { Global, type Reduction } from '../values/inert.js';
import { Dict, insert } from '../values/keyed.js';
import { writeFields, writeSetItems } from './dicts.js';
import type { Dump, Role } from './dump.js';
import { nameLines, writeGlobal } from './globals.js';
import type { Slot } from './memory.js';
import { OwnFields } from './registered.js';
import { writeAppends, writeItems, writeTuple } from './sequences.js';
import type { Done } from './walk.js';

function hasOpcode({ base, creation, kwargs }: Reduction, protocol: number): boolean {
  return !base && (creation !== 'new' || protocol >= (kwargs ? 4 : 2));
}

/** The same recipe as a call of one of `copyreg`'s functions. */
function lower(reduction: Reduction): Reduction {
  const { callable, args, kwargs, base, listItems, dictItems } = reduction;
  const through = (name: string, ...rest: unknown[]): Reduction => ({
    callable: globalAt(`copyreg.${name}`),
    args: [callable, ...rest],
    state: reduction.state,
    stateSetter: reduction.stateSetter,
    listItems,
    dictItems,
  });
  if (base?.module === 'builtins' && base.name === 'list' && listItems) {
    return { ...through('_reconstructor', base, [...listItems]), listItems: undefined };
  }
  if (base?.module === 'builtins' && base.name === 'dict' && dictItems) {
    const content = new Dict();
    for (const [key, value] of dictItems) insert(content, key, value);
    return { ...through('_reconstructor', base, content), dictItems: undefined };
  }
  if (base) return through('_reconstructor', base, args[0] ?? null);
  return kwargs ? through('__newobj_ex__', Tuple.from(args), kwargs) : through('__newobj__', ...args);
}

/** An object that is being written by its recipe. */
interface Job {
  recipe: Reduction;
  owner: unknown;
  slot: Slot | undefined;
  role: Role;
  itemRole: Role;
}

/**
 * Writes `owner` by a recipe, and remembers it in `slot` if there is one. `role` is that of the arguments and the
 * state, `itemRole` that of list and dict items.
 */
export function writeReduction(
  dump: Dump,
  given: Reduction,
  owner: unknown,
  slot: Slot | undefined,
  role: Role,
  itemRole = role,
): Done {
  if (!given.callable || !Array.isArray(given.args)) {
    throw new PicklingError('a reduction needs a callable and an array of args');
  }
  dump.walk.checkDepth();
  if (slot !== undefined) dump.walk.enter(slot);
  const recipe = hasOpcode(given, dump.protocol) ? given : lower(given);
  const content = given.base && recipe.args[2];
  if (content && content !== given.args[0]) dump.walk.copied(() => dump.memory.slotOf(content));
  const job = { recipe, owner, slot, role, itemRole };
  return writeCallable(dump, recipe) ? writeArgs(dump, job) : dump.walk.later(writeArgs, dump, job);
}

/** Protocol 0 names the class of a classic instance after its arguments. */
function isInst({ protocol }: Dump, { creation, callable }: Reduction): boolean {
  return creation === 'classic' && protocol === 0 && callable instanceof Global;
}

function writeCallable(dump: Dump, recipe: Reduction): Done {
  if (recipe.creation === 'classic') dump.out.byte(Op.MARK);
  if (!(recipe.callable instanceof Global)) return dump.save(recipe.callable, 'internal');
  return isInst(dump, recipe) || writeGlobal(dump, recipe.callable);
}

// From here on each function writes one part of a recipe, and goes on with the next.

function writeArgs(dump: Dump, job: Job): Done {
  const { args, creation } = job.recipe;
  dump.walk.down('args');
  const done = creation === 'classic' ? writeItems(dump, args, job.role) : writeTuple(dump, args, job.role);
  dump.walk.up();
  return done ? writeKwargs(dump, job) : dump.walk.later(writeKwargs, dump, job);
}

function writeKwargs(dump: Dump, job: Job): Done {
  const { creation, kwargs } = job.recipe;
  const done = creation !== 'new' || !kwargs || dump.save(kwargs, job.role, 'kwargs');
  return done ? writeCreation(dump, job) : dump.walk.later(writeCreation, dump, job);
}

function writeCreation(dump: Dump, job: Job): Done {
  const { callable, creation, kwargs, listItems } = job.recipe;
  if (isInst(dump, job.recipe)) dump.out.line(Op.INST, nameLines(dump, callable as Global));
  else if (creation === 'new') dump.out.byte(kwargs ? Op.NEWOBJ_EX : Op.NEWOBJ);
  else dump.out.byte(creation === 'classic' ? Op.OBJ : Op.REDUCE);
  if (job.slot !== undefined && !dump.settle(job.slot)) return true;
  const done = !listItems || writeAppends(dump, [...listItems], job.itemRole);
  return done ? writeDictItems(dump, job) : dump.walk.later(writeDictItems, dump, job);
}

function writeDictItems(dump: Dump, job: Job): Done {
  const { dictItems } = job.recipe;
  const done = !dictItems || writeSetItems(dump, dictItems, job.itemRole);
  return done ? writeState(dump, job) : dump.walk.later(writeState, dump, job);
}

function writeState(dump: Dump, { recipe, owner, role }: Job): Done {
  const { state, stateSetter } = recipe;
  if (state === undefined) return true;
  let done: Done;
  if (state instanceof OwnFields) done = writeFields(dump, state.object, state.keys, role);
  else if (!stateSetter) done = dump.save(state, role);
  else done = writeReduction(dump, { callable: stateSetter, args: [owner, state] }, null, undefined, role);
  return dump.end(done, stateSetter ? Op.POP : Op.BUILD);
}
