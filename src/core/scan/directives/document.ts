import { Joined } from '../../util/joined';
import { directivesIn, paired, type Directive } from './find';
import type { Directives } from './syntax';

/** A document's directives, by lines. */
export class DocumentDirectives {
  readonly joined: Joined;
  readonly directives: Directive[];
  readonly blocks: Directive[][];
  readonly unpaired: Directive[];

  constructor(
    readonly lines: string[],
    families: Directives[],
  ) {
    this.joined = new Joined(lines);
    this.directives = directivesIn(this.joined.text, families);
    ({ blocks: this.blocks, unpaired: this.unpaired } = paired(this.directives));
  }

  firstLineOf({ start }: Directive): number {
    return this.joined.positionOf(start)[0];
  }

  lastLineOf({ end }: Directive): number {
    return this.joined.positionOf(end - 1)[0];
  }

  /**
   * The lines as the host language should see them, each as long as it was. A value is a word, and any other directive
   * is blank. So are all but the first branch of a block on one line, lest `<a>` and its `<b>` both seem open.
   */
  plainLines(): string[] {
    const { text } = this.joined;
    const oneLine = this.blocks.filter(
      (block) => block.length > 2 && this.firstLineOf(block[0]) === this.firstLineOf(block[block.length - 1]),
    );
    const blankUpTo = new Map(oneLine.map((block) => [block[1], block[block.length - 1].end]));
    let [plain, done] = ['', 0];
    for (const directive of this.directives) {
      const { start, effect } = directive;
      if (start < done) continue;
      const end = blankUpTo.get(directive) ?? directive.end;
      // In `<p{{ attributes }}>` the value is no part of the tag's name.
      const isWord = effect === 'prints' && !/<\/?[\w:-]+$/.test(text.slice(Math.max(0, start - 20), start));
      const blank = text.slice(start, end).replace(/[^\n]/g, ' ');
      plain += text.slice(done, start) + (isWord ? blank.replace(/^ +/, (own) => 'x'.repeat(own.length)) : blank);
      done = end;
    }
    return (plain + text.slice(done)).split('\n');
  }
}
