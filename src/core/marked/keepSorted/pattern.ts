// keep-sorted's patterns are RE2's, whose syntax differs from JavaScript's.
import { RE2JS, type Matcher } from 're2js';
import { mapWatched, type Watch } from '../../util/patterns';

export class Pattern {
  private readonly compiled: RE2JS;

  /** Throws if the source is not valid. */
  constructor(
    private readonly source: string,
    private readonly watch: Watch,
    private readonly template?: string,
  ) {
    [this.compiled] = mapWatched(watch, source, [source], () => RE2JS.compile(source, RE2JS.DOTALL));
  }

  matchesEach(texts: string[]): boolean[] {
    return mapWatched(this.watch, this.source, texts, (text) => this.compiled.matcher(text).find());
  }

  /** For each text: its groups, else its match; with a template, all matches expanded. Nothing if it does not match. */
  partsOfEach(texts: string[]): (string[] | undefined)[] {
    const groupCount = this.compiled.groupCount();
    return mapWatched(this.watch, this.source, texts, (text) => {
      const matcher = this.compiled.matcher(text);
      if (!matcher.find()) return undefined;
      if (this.template === undefined)
        return groupCount === 0
          ? [matcher.group(0) ?? '']
          : Array.from({ length: groupCount }, (_, at) => matcher.group(at + 1) ?? '');
      let expanded = '';
      let lastEnd = -1;
      do {
        // Go passes over an empty match right after another, as `.*` has at the text's end.
        if (matcher.end() > lastEnd) expanded += this.expand(this.template, matcher);
        lastEnd = matcher.end();
      } while (matcher.find());
      return [expanded];
    });
  }

  private expand(template: string, matcher: Matcher): string {
    const named = this.compiled.namedGroups();
    return template.replace(/\$(?:\$|\{(\w+)\}|(\w+))/g, (_, braced?: string, bare?: string) => {
      const name = braced ?? bare;
      if (name === undefined) return '$';
      const group = /^(?:0|[1-9]\d*)$/.test(name) ? Number(name) : Object.hasOwn(named, name) ? named[name] : Infinity;
      return group <= this.compiled.groupCount() ? (matcher.group(group) ?? '') : '';
    });
  }
}
