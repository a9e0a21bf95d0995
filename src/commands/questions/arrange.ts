// A template from the text: the user picks a key's values in turn.
import { type Arrangeable, distinctValues, keyOfOrder } from '../../core/pointing/arrangeable';
import type { Arguments } from '../../core/steps/recipe';
import { quote } from '../../core/util/wording';
import { filterRows, type Row } from '../../editor/picker';
import { saveOrder } from '../save';
import type { Asking } from './question';

interface Turn {
  order: string[];
  then: 'pick' | 'sort' | 'save';
}

function rowsOfTurn(order: string[], left: string[]): Row<Turn>[] {
  const isLast = left.length === 1;
  const picks = left.map((label): Row<Turn> => ({
    label,
    value: { order: [...order, label], then: isLast ? 'sort' : 'pick' },
  }));
  if (order.length === 0) return picks;
  const whole = isLast ? [...order, ...left] : order;
  const sortNow: Row<Turn> = {
    label: 'Sort now',
    description: 'the others go last',
    icon: 'check',
    value: { order, then: 'sort' },
  };
  const endings: Row<Turn>[] = [
    ...(isLast ? [] : [sortNow]),
    { label: 'Sort, and save this order as a template…', icon: 'save', value: { order: whole, then: 'save' } },
    {
      label: `Take back ${quote(order[order.length - 1])}`,
      icon: 'discard',
      value: { order: order.slice(0, -1), then: 'pick' },
    },
  ];
  return [...picks, { ...endings[0], section: 'Or' }, ...endings.slice(1)];
}

/** `direction` has what the picker before this one chose besides. */
export async function askOrder(asking: Asking, arrangeable: Arrangeable, direction: Arguments): Promise<Arguments> {
  const { session } = asking;
  const values = distinctValues(session.overview().probeAll(), arrangeable.place);
  const answerOf = ({ order }: Turn): Arguments => ({
    ...direction,
    by: keyOfOrder(arrangeable, order.length > 0 ? order : values),
  });
  let turn: Turn = { order: [], then: 'pick' };
  while (turn.then === 'pick') {
    const { order }: Turn = turn;
    const rows = rowsOfTurn(
      order,
      values.filter((value) => !order.includes(value)),
    );
    turn = await session.pick({
      title: order.length === 0 ? `Arrange by hand: ${arrangeable.name}` : `${order.join(', ')}, …`,
      placeholder: order.length === 0 ? 'Which comes first?' : 'Which comes next?',
      rows: (typed) => filterRows(rows, typed),
      workFor: (each) => asking.workFor(answerOf(each)),
      extras: 'nothing',
    });
  }
  const by = keyOfOrder(arrangeable, turn.order);
  if (turn.then === 'save') await saveOrder(session, by);
  session.newAnswers.set(asking.name, { label: turn.order.join(', '), answer: { by } });
  return answerOf(turn);
}
