import { hash } from 'node:crypto';

export type Choice = 'mine' | 'theirs' | 'both';

/** A part of a value that two edits want in different ways, as it is put to whoever decides. */
export interface Dispute {
  /** Both are plain text, and empty where an edit has deleted the part. */
  mine: string;
  theirs: string;
  /** The same as markup, which is trusted. */
  html?: { mine: string; theirs: string };
  /** Whether the value can hold both. */
  both?: boolean;
  /** Says where in the widget it is. */
  part?: string;
  /** Equal as long as it is the same dispute. By default all that it shows has to be. */
  key?: string;
}

/** Gives the writer's choice. Until there is one it gives `mine`, and the merge ends as a conflict. */
export type Settle = (dispute: Dispute) => Choice;

/** A dispute in a conflict. Its id comes from the words in dispute, so a choice never applies to text that nobody saw. */
export interface Passage extends Dispute {
  id: string;
  field: string;
  /** In publishing, set where it is the widget itself, or its place, that is in dispute. */
  whole?: true;
}

/** Choices by the id of a passage. That under `*` holds for all others. */
export type Choices = ReadonlyMap<string, Choice>;

/** The disputes that come up in one widget. */
export class Disputes {
  readonly passages: Passage[] = [];
  /** The fields with a dispute that has no choice yet. */
  readonly open = new Set<string>();
  /** Whether one of those is in dispute as a whole. */
  #isWhole = false;
  readonly #counts = new Map<string, number>();

  /** With `overwrites`, ours wins wherever there is no choice. */
  constructor(
    private readonly key: string,
    private readonly choices: Choices | undefined,
    private readonly overwrites: boolean,
  ) {}

  settler(field: string): Settle {
    return ({ key, ...dispute }) => {
      const name = hash('sha256', JSON.stringify([this.key, field, dispute.part, key ?? dispute]));
      this.#counts.set(name, (this.#counts.get(name) ?? 0) + 1);
      const id = hash('sha256', name + this.#counts.get(name)).slice(0, 10);
      this.passages.push({ id, field, ...dispute, both: dispute.both === true });
      const choice =
        this.choices?.get(id) ?? this.choices?.get('*') ?? (this.overwrites ? 'mine' : undefined);
      if (choice && (choice !== 'both' || dispute.both)) return choice;
      this.open.add(field);
      return 'mine';
    };
  }

  /** For a field that cannot be told apart into passages. */
  whole(field: string): void {
    if (this.overwrites) return;
    this.open.add(field);
    this.#isWhole = true;
  }

  /** What a conflict says of them. It has passages only if choosing among those would end it. */
  get details(): { fields: string[]; passages?: Passage[] } {
    return { fields: [...this.open], ...(!this.#isWhole && { passages: this.passages }) };
  }
}
