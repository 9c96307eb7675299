// Who may do what. `Rights.roleIn` decides, and everything else asks it.
import { type RawBuilder, sql } from 'kysely';

/** From the least. Each includes those before it. */
export const ROLES = ['none', 'read', 'suggest', 'edit', 'manage'] as const;

export type Role = (typeof ROLES)[number];

/** What the command line says of the whole site. */
export interface SiteRules {
  /** Who may read. By default anyone. */
  read?: 'anyone' | 'users' | undefined;
  /** Who may edit. */
  edit: 'anyone' | 'users';
  /** Who else may edit in a draft, and submit it for review. By default nobody. */
  suggest?: 'anyone' | 'nobody' | undefined;
}

export interface SpaceRules {
  isPrivate: boolean;
  /** By the id of the account. */
  members: ReadonlyMap<string, Role>;
}

/** What the database says, at one moment. */
export interface Policy {
  /** Changes whenever any of the rest does. */
  version: string;
  isSignUpClosed: boolean;
  /** Only the spaces that have been set up. Any other is open, and has no members. */
  spaces: ReadonlyMap<string, SpaceRules>;
}

export interface Viewer {
  id: string;
  administrator: boolean;
}

function includes(role: Role, other: Role): boolean {
  return ROLES.indexOf(role) >= ROLES.indexOf(other);
}

/** One viewer's rights, for one request. */
export class Rights {
  constructor(
    readonly policy: Policy,
    private readonly rules: SiteRules,
    private readonly viewer: Viewer | undefined,
  ) {}

  /** Without a space, the role in one that is open and has no members. */
  roleIn(space?: string): Role {
    const { viewer, rules } = this;
    if (viewer?.administrator) return 'manage';
    const { isPrivate, members } = (space !== undefined && this.policy.spaces.get(space)) || {};
    const own = (viewer && members?.get(viewer.id)) ?? 'none';
    if (isPrivate) return own;
    if (viewer) return own === 'manage' ? own : 'edit';
    if (rules.read === 'users') return 'none';
    if (rules.edit === 'anyone') return 'edit';
    return rules.suggest === 'anyone' ? 'suggest' : 'read';
  }

  may(role: Role, space?: string): boolean {
    return includes(this.roleIn(space), role);
  }

  /** Whether an open space gives a role and some other does not. If not, nothing needs to be left out. */
  lacksSomewhere(role: Role): boolean {
    return !this.may(role) || this.#exceptions(role).length > 0;
  }

  /**
   * `may` as a condition of a query.
   *
   * @example db.selectFrom('wiki_pages as p').where(rights.where('read', 'p.space'))
   */
  where(role: Role, column: string): RawBuilder<boolean> {
    const [usually, exceptions] = [this.may(role), this.#exceptions(role)];
    if (exceptions.length === 0) return usually ? sql`true` : sql`false`;
    return sql`${sql.ref(column)} ${usually ? sql`not in` : sql`in`} (${sql.join(exceptions)})`;
  }

  #exceptions(role: Role): string[] {
    return [...this.policy.spaces.keys()].filter((space) => this.may(role, space) !== this.may(role));
  }
}

const NO_POLICY: Policy = { version: '', isSignUpClosed: true, spaces: new Map() };

/** What a request has until it is known who sent it. */
export const NO_RIGHTS = new Rights(NO_POLICY, { read: 'users', edit: 'users' }, undefined);
