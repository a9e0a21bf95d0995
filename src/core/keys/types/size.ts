import type { Span } from '../../util/span';
import { AMOUNT } from './decimalMark';
import { quantityRanker, signAt, unlessMoney, type Quantity } from './quantity';
import { fills, Fit, spanOf, type Texts, type ValueType } from './valueType';

const START = String.raw`(?<![\p{L}\p{N}.])`;
const UNIT = String.raw`\s?(?:[kKMGTPE]i?|[kKmMgGtTpPeE][iI]?[bB]|[KMGT]o|[Bb]ytes?|B|(?:[Kk]ilo|[Mm]ega|[Gg]iga|[Tt]era)bytes?)|[mgtb]`;
const WITH_UNIT = new RegExp(String.raw`${START}(${AMOUNT})(${UNIT})(?![\p{L}\p{N}])`, 'u');
const ALONE = new RegExp(String.raw`(?<![^\s=(\[,;|\x1f])(${AMOUNT})(?![^\s)\],;|\x1f])`, 'u');

function worthOf(unit: string): number {
  const name = unit.trim().toLowerCase();
  return (/^.i?$|^.ib$/.test(name) ? 1024 : 1000) ** ('kmgtpe'.indexOf(name[0]) + 1);
}

function readSizes(texts: Texts): (Quantity | undefined)[] {
  const withUnits = texts.map((text) => (text === undefined ? null : WITH_UNIT.exec(text)));
  // As in `du` output: where sizes open the lines, "512 clip-4K" is 512 bytes.
  const sizesLead = withUnits.some((match) => match?.index === 0);
  return texts.map((text, index) => {
    if (text === undefined) return undefined;
    const withUnit = withUnits[index];
    const bare = withUnit && (withUnit.index === 0 || !sizesLead) ? null : ALONE.exec(text);
    const match = !withUnit || bare?.index === 0 ? bare : withUnit;
    return match
      ? [{ digits: match[1], worth: signAt(text, match.index) * (match[2] ? worthOf(match[2]) : 1) }]
      : undefined;
  });
}

function findSize(text: string): Span | undefined {
  return unlessMoney(spanOf(WITH_UNIT.exec(text)), text);
}

function fit(value: string): Fit {
  if (!fills(findSize(value), value)) return /^\d+$/.test(value) ? Fit.Allowed : Fit.No;
  // A seat or a flat may be called 2B.
  if (/^\d+B$/.test(value)) return Fit.Allowed;
  // "5m" is five minutes, and "5b" a label, before either is a size.
  return /\d[mb]$/.test(value) ? Fit.Plain : Fit.Likely;
}

export const size: ValueType = {
  noun: 'a size',
  takes: ['decimal'],
  find: findSize,
  fit,
  ranker: quantityRanker(readSizes),
};
