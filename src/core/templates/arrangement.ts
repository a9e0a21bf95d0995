// The run of a sort in which each mapping has an order of its own.
import type { Document } from '../document/document';
import type { KeyedMapping, List, MappingKind, Names } from '../lists/list';
import { namesByPlace } from '../lists/mappings/keys';
import type { Ranks } from '../keys/order/ranks';
import type { MappingRun, StepRun } from '../steps/step';
import { lazy } from '../util/lazy';
import { clip, quote } from '../util/wording';
import { arrangeNames, type OrderAt } from './arrange';

function crossedDivider({ lines }: Document, { dividers = [] }: KeyedMapping, order: number[]): string | undefined {
  let highest = -1;
  const highestUpTo = order.map((item) => (highest = Math.max(highest, item)));
  const line = dividers.find(({ above }) => highestUpTo[above - 1] >= above)?.line;
  if (line === undefined) return undefined;
  return `line ${line + 1} (${quote(clip(lines[line].trim(), 32))}) keeps the keys around it apart`;
}

export class Arrangement implements MappingRun {
  /** Some mapping has an order. */
  isNamed = false;
  readonly takesSections = true;
  readonly run: StepRun = {
    apply: (list) => this.arrange(list),
    summary: () => this.whyUnchanged(),
    remark: () => this.divider,
  };
  /** Names the first thing between entries that keeps them from their order. */
  private divider: string | undefined;
  /** The mappings of the current pass that are still out of order, with their new orders. */
  private waiting: Map<Names, number[]> | undefined;
  private namesInPass = lazy(() => namesByPlace([]));

  constructor(
    readonly kind: MappingKind,
    private readonly orderAt: OrderAt,
    private readonly mappingsOf: (document: Document) => KeyedMapping[],
  ) {}

  readonly whyNoItems = (): string => [this.whyUnchanged(), this.divider ?? []].flat().join('; ');

  readonly startPass = (document: Document): boolean => {
    // Only keys are named by where they stand. The others bring their names along.
    if (this.kind !== 'keys') return true;
    if (this.waiting?.size === 0) return false;
    const mappings = this.mappingsOf(document);
    this.namesInPass = lazy(() => namesByPlace(mappings));
    this.waiting = new Map();
    for (const mapping of mappings) {
      const order = this.orderOf(mapping);
      if (order.every((item, at) => item === at)) continue;
      this.waiting.set(mapping, order);
      this.divider ??= crossedDivider(document, mapping, order);
    }
    return this.waiting.size > 0;
  };

  readonly orderOfList = (list: List): number[] => this.orderOf(list.named ?? this.namesInPass()(list));

  private whyUnchanged(): string {
    if (this.divider) return 'nothing can move';
    return this.isNamed ? 'already in order' : `the template has no order for the ${this.kind} here`;
  }

  private arrange(list: List): number[] {
    const names = list.named ?? this.namesInPass()(list);
    const order = this.waiting?.get(names) ?? this.orderOf(names);
    this.waiting?.delete(names);
    return order;
  }

  private orderOf(names: Names): number[] {
    return arrangeNames(names, (path) => {
      const order = this.orderAt(path);
      if (!order) return undefined;
      return (own): Ranks | undefined => {
        const ranks = order(own);
        this.isNamed ||= ranks !== undefined;
        return ranks;
      };
    });
  }
}
