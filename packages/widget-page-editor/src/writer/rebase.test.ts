import fc from 'fast-check';
import { joinBackward, lift, setBlockType, splitBlock, toggleMark, wrapIn } from 'prosemirror-commands';
import { history, undo } from 'prosemirror-history';
import { wrapInList } from 'prosemirror-schema-list';
import { EditorState, Selection, TextSelection } from 'prosemirror-state';
import { describe, expect, it } from 'vitest';
import { schema } from '../rich-text/schema.js';
import { block, page } from './pages.fixture.js';
import { carriedOver, changeTo } from './rebase.js';
import { undoGuard } from './undo-guard.js';

/** An editor whose caret is at the |. */
function editor(text) {
  const marked = page(text);
  let caret;
  marked.descendants((node, position) => {
    if (node.text?.includes('|')) caret = position + node.text.indexOf('|');
  });
  const doc = page(text.replace('|', ''));
  return EditorState.create({
    doc,
    selection: TextSelection.create(doc, caret),
    plugins: [undoGuard(), history()],
  });
}

const arrive = (state, base, theirs) => state.apply(changeTo(state, carriedOver(base, state.doc, theirs)));
const withCaret = (state) => String(state.tr.insertText('|').doc);

describe('another version, arriving while one types', () => {
  it.each([
    ['a word before the caret', 'one two', 'one two|', 'new one two', 'new one two|'],
    ['the space that was just typed', 'one', 'one |', 'zero one', 'zero one |'],
    ['the empty line that was just begun', 'one', 'one¶|', 'one more', 'one more¶|'],
    ['letters typed since the save', 'one tw', 'one twelve|', 'one tw¶below', 'one twelve|¶below'],
    ['a word that the other continues', 'on', 'on and|', 'once', 'once and|'],
    ['a word after the one being typed', 'on', 'once|', 'on and', 'once| and'],
    ['a line above that starts alike', 'the cat', 'the |cat', 'the dog¶the cat', 'the dog¶the |cat'],
    ['a line above the start of mine', 'a¶b', 'a¶x|b', 'a¶new¶b', 'a¶new¶x|b'],
    ['my line made a heading', 'one two', 'one t|wo', '# one two', '# one t|wo'],
    ['my line made a list', 'one two', 'one tx|wo', '- one two', '- one tx|wo'],
    ['my word made bold', 'one two', 'one t|wo!', 'one *two*', 'one *t|wo*!'],
    ['my line split', 'one two three', 'one two th|rees', 'one¶two three', 'one¶two th|rees'],
    ['my line joined', 'one¶two', 'one¶twos|', 'one two', 'one twos|'],
    ['a line deleted that I write in', 'a¶b c¶d', 'a¶b c e|¶d', 'a¶d', 'a¶b c e|¶d'],
    ['a line deleted that I rest in', 'a¶b', 'a|¶b', 'b', '|b'],
    ['a widget in my text', 'a¶b', 'a¶b c|', 'a¶@key¶b', 'a¶@key¶b c|'],
    ['the first words of an empty page', undefined, '|', 'hello', 'hello¶|'],
    ['a line that begins as mine does', 'a', 'a¶We need|', 'a¶We', 'a¶We¶We need|'],
    ['a line that is equal to mine', '- a', '- a;We|', '- a;We', '- a;We;We|'],
    ['an empty item like mine', '- a', '- a;|', '- a;', '- a;;|'],
    ['an item, where I have left the list', '- a', '- a;b¶c|', '- a;x', '- a;x;b¶c|'],
    ['a line that mine may yet grow equal to', 'a', 'a¶We|', 'a¶We need', 'a¶We need¶We|'],
    ['a line below the list that I write in', '- a', '- a;b|', '- a;x¶y', '- a;x;b|¶y'],
    ['an item above mine', '- a;b', '- a;b c|', '- new;a;b', '- new;a;b c|'],
    ['a widget that both have moved', '@k¶a¶b¶c¶d', 'a¶b¶@k¶c¶d|', 'a¶b¶c¶@k¶d', 'a¶b¶@k¶c¶d|'],
  ])('keeps the caret and the words: %s', (_name, base, mine, theirs, expected) => {
    expect(withCaret(arrive(editor(mine), page(base), page(theirs)))).toBe(String(page(expected)));
  });

  it('counts my own words once, if their answer was lost', () => {
    const { page: merged } = carriedOver(page('a'), page('a one two'), page('a one'), true);
    expect(String(merged)).toBe(String(page('a one two')));
  });

  it('leaves the nodes that it does not change as they are', () => {
    const state = editor('one¶two|¶- three');
    const { doc } = arrive(state, state.doc, page('one more¶two¶- three'));
    expect([doc.child(2) === state.doc.child(2), doc.child(3) === state.doc.child(3)]).toEqual([true, true]);
  });
});

describe('undo', () => {
  function undone(state) {
    let result = state;
    while (undo(result, (tr) => (result = result.apply(tr))));
    return String(result.doc);
  }

  it('takes back my typing around what another has put into it', () => {
    let state = editor('a|');
    for (const letter of ' one two') state = state.apply(state.tr.insertText(letter));
    expect(undone(arrive(state, state.doc, page('a one theirs two')))).toBe(String(page('atheirs ')));
  });

  it('takes back my paste, and leaves what another has written in it', () => {
    let state = editor('a|');
    state = state.apply(state.tr.insert(state.doc.content.size, ['one two', '# three'].map(block)));
    expect(undone(arrive(state, state.doc, page('a¶one two theirs¶# three')))).toBe(
      String(page('a¶ theirs')),
    );
  });
});

describe('any two edits', () => {
  const { nodes, marks } = schema;
  const START = page('alpha beta¶# gamma¶- delta;epsilon¶@widget¶> zeta eta¶`theta¶---¶iota');
  const COMMANDS = [
    splitBlock,
    joinBackward,
    lift,
    toggleMark(marks.strong),
    setBlockType(nodes.heading),
    setBlockType(nodes.paragraph),
    wrapIn(nodes.blockquote),
    wrapInList(nodes.bullet_list),
  ];
  const steps = fc.array(fc.tuple(fc.nat(80), fc.nat(12), fc.nat(COMMANDS.length + 5)), { maxLength: 6 });

  /** Each typed character is one that nothing else has. */
  function edited(list, firstCharacter) {
    let state = EditorState.create({ doc: START });
    for (const [index, [at, length, kind]] of list.entries()) {
      const near = (offset) =>
        Selection.near(state.doc.resolve(Math.min(8 + offset, state.doc.content.size))).$from;
      const isRange = kind === 3 || kind === COMMANDS.length;
      state = state.apply(
        state.tr.setSelection(TextSelection.between(near(at), near(at + (isRange ? length : 0)))),
      );
      const type = (_state, dispatch) =>
        dispatch(state.tr.insertText(String.fromCharCode(firstCharacter + index)));
      (COMMANDS[kind] ?? type)(state, (tr) => (state = state.apply(tr)));
    }
    return state;
  }

  it('make a valid page with every typed character once, which the editor then shows', () => {
    const typed = (doc) => [...doc.textContent].filter((character) => character > 'z').sort();
    const property = fc.property(steps, steps, (own, other) => {
      const [mine, theirs] = [edited(own, 0x4e00), edited(other, 0x5e00)];
      const merged = carriedOver(START, mine.doc, theirs.doc);
      merged.page.check();
      expect(typed(merged.page)).toEqual([...typed(mine.doc), ...typed(theirs.doc)]);
      expect(String(changeTo(mine, merged).doc)).toBe(String(merged.page));
      expect(String(carriedOver(START, START, theirs.doc).page)).toBe(String(theirs.doc));
      expect(String(carriedOver(START, mine.doc, START).page)).toBe(String(mine.doc));
    });
    fc.assert(property, { seed: 18, numRuns: 600 });
  });
});
