// Changes a market's propagation settings, or gives it some. The dry run's findings come before anything is saved.

import { Fault, send } from '../core/api.js';
import { h } from '../core/dom.js';
import { useBackdrop } from '../map/backdrop.js';
import { card } from '../parts/bits.js';
import { useEdit } from '../parts/edit.js';
import { Form, tickField } from '../parts/form.js';
import { PropagationFields, propagationValues, readPropagation } from './propagation-fields.js';
import { trialResult } from './trial.js';

export function PropagationSettings({ market, path }) {
  const form = useEdit({
    path,
    resource: market,
    valuesOf: ({ propagation }) => ({ ...propagationValues(propagation), propagates: Boolean(propagation) }),
    build: (read, values, held) => ({ propagation: values.propagates ? readPropagation(read, values, held) : undefined }),
    async confirm(change) {
      if (!change.propagation) {
        throw new Fault('These are the settings that the market has.', 422);
      }
      const trial = await send('PATCH', path, change, { dryRun: true });
      return {
        title: 'Save these settings?',
        text: !market.propagation && 'The service then works out every contour, and brokers can never again give their own.',
        fields: () => trialResult(trial),
        verb: 'Save settings',
      };
    },
    done: 'The propagation settings are saved.',
  });
  const backdrop = useBackdrop(path);
  const { propagates } = form.values;
  return card('Propagation', h(
    Form,
    { form, verb: propagates && 'See what would change' },
    !market.propagation && tickField('propagates', 'Work out contours from power, antenna and terrain', { hint: 'At present brokers give their own. Every transmitter needs its height and its EIRP.' }),
    propagates && h(PropagationFields, { form, market, backdrop }),
  ));
}
