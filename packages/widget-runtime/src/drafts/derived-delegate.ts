import type { Delegate } from '../page/delegate.js';

/**
 * A host's delegate with some members replaced. Widgets read the host's own members from it, so all are passed on.
 * An inherited method runs on the original, whose class may have private fields.
 */
export function derivedDelegate(original: Delegate, replaced: Partial<Delegate>): Delegate {
  const derived = Object.create(Object.getPrototypeOf(original));
  const members = original as unknown as Record<PropertyKey, unknown>;
  for (let each = original; each && each !== Object.prototype; each = Object.getPrototypeOf(each)) {
    for (const name of Reflect.ownKeys(each)) {
      if (name === 'constructor' || Object.hasOwn(derived, name) || Object.hasOwn(replaced, name)) continue;
      const isOwn = each === original;
      Object.defineProperty(derived, name, {
        enumerable: isOwn,
        get() {
          const value = members[name];
          return !isOwn && typeof value === 'function' ? value.bind(original) : value;
        },
        set(value) {
          members[name] = value;
        },
      });
    }
  }
  return Object.defineProperties(derived, Object.getOwnPropertyDescriptors(replaced));
}
