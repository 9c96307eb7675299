import * as v from 'valibot';
import { ajax, type Fields, type Html, Widget, WidgetError } from 'widget-runtime';
import { Template } from 'widget-templates';

const ballot = Template.fromFile(new URL('../../templates/poll.html', import.meta.url));
const editor = Template.fromFile(new URL('../../templates/edit-poll.html', import.meta.url));

/** Each voter's option. */
type Votes = Map<string, string>;

export class Poll extends Widget {
  static override type = 'wiki.Poll';
  static override cssContainer = 'poll';
  static description = 'A question to vote on';

  question = '';
  options = ['Yes', 'No'];
  votes: Votes = new Map();

  /** Votes cast at the same moment all count. Two edits of the question or options are left to people. */
  static override resolveConflict(base: Fields, ours: Fields, theirs: Fields): Fields | undefined {
    const wording = (poll: Fields): string => JSON.stringify([poll.question, poll.options]);
    if (wording(ours) !== wording(base)) return undefined;
    const [old, mine, votes] = [base.votes as Votes, ours.votes as Votes, new Map(theirs.votes as Votes)];
    for (const [voter, option] of mine) if (old.get(voter) !== option) votes.set(voter, option);
    // An undo takes a vote away, unless its voter has chosen again since.
    for (const [voter, option] of old) {
      if (mine.has(voter)) continue;
      if ((votes.get(voter) ?? option) !== option) return undefined;
      votes.delete(voter);
    }
    return { ...theirs, votes };
  }

  override render(): Html {
    const cast = [...this.votes.values()].filter((option) => this.options.includes(option));
    const mine = this.votes.get(this.context.delegate.user?.id ?? '');
    const results = this.options.map((option) => ({
      option,
      count: cast.filter((vote) => vote === option).length,
      chosen: option === mine,
    }));
    return ballot.render(this, { results, total: cast.length });
  }

  override renderEdit(): Html {
    return editor.render(this, { lines: this.options.join('\n') });
  }

  override plainText(): string {
    return [this.question, ...this.options].join('\n');
  }

  @ajax('edit')
  edit(): Html {
    return this.renderEdit();
  }

  @ajax('save', v.object({ question: v.string(), options: v.string() }))
  save({ question, options }: { question: string; options: string }): Html {
    const lines = new Set(options.split('\n').map((line) => line.trim()));
    lines.delete('');
    if (lines.size < 2) throw new WidgetError(400, 'A poll needs two options.', { field: 'options' });
    this.question = question;
    this.options = [...lines];
    this.freeze();
    return this.render();
  }

  /** Someone who is signed in has one vote and may change it. Where anyone may edit, each click counts. */
  @ajax('vote', v.object({ option: v.string() }))
  vote({ option }: { option: string }): Html {
    if (!this.options.includes(option))
      throw new WidgetError(400, 'That option is gone.', { field: 'option' });
    this.votes.set(this.context.delegate.user?.id ?? crypto.randomUUID(), option);
    this.freeze();
    return this.render();
  }
}
