// A market gains channels, and never loses one.

import { send } from '../core/api.js';
import { h } from '../core/dom.js';
import { warningsIn } from '../core/errors.js';
import { Mistake, channels } from '../core/parse.js';
import { channelList, channelsInWords } from '../core/words.js';
import { card, notes } from '../parts/bits.js';
import { ask } from '../parts/dialog.js';
import { Form, field, numberField, row, useForm } from '../parts/form.js';
import { readBands } from '../parts/rule-fields.js';

const hasGroups = ({ model, sameChannel }) => model === 'per-channel' || (model === 'adjacent-channel' && hasGroups(sameChannel));
const megahertz = (bands) => `${Math.min(...bands.map(({ lowHz }) => lowHz)) / 1e6} to ${Math.max(...bands.map(({ highHz }) => highHz)) / 1e6} MHz`;

export function AddChannels({ market, path }) {
  const form = useForm();

  function unused(text) {
    const added = channels(text);
    const known = added.filter((channel) => market.channels.includes(channel));
    if (added.length === 0 || known.length > 0) {
      throw new Mistake(added.length === 0 ? 'Name a channel.' : `The market has ${channelsInWords(known)} already.`);
    }
    return added;
  }

  function build(read) {
    const added = read.required('channels', unused) ?? [];
    return {
      added,
      frequencies: market.frequencies && read.required('frequencies') && readBands(read, added),
      likeChannel: hasGroups(market.interference) ? read.required('likeChannel', Number) : undefined,
    };
  }

  async function confirmed({ added, ...rest }) {
    const change = (dryRun) => send('PATCH', path, { channels: [...market.channels, ...added], ...rest }, { dryRun });
    const warnings = warningsIn(await change(true));
    ask({
      title: `Add ${channelsInWords(added)}?`,
      text: `${rest.frequencies ? `That is ${megahertz(rest.frequencies)}. ` : ''}Rounds that open from now on sell them. A channel cannot be taken away.`,
      fields: () => notes(warnings),
      verb: 'Add channels',
      send: () => change().then(() => form.reset()),
      done: 'The channels are added.',
    });
  }

  return card('Channels', h(
    Form,
    { form, build, send: confirmed, verb: 'Add' },
    field('channels', 'New channels', { hint: `It has ${channelList(market.channels)}${market.frequencies ? `, from ${megahertz(market.frequencies)}` : ''}.` }),
    market.frequencies && row(numberField('frequencies', 'Their lowest frequency (MHz)'), numberField('widthMHz', 'Their width (MHz)')),
    hasGroups(market.interference) && field('likeChannel', 'They interfere like', { options: [['', 'Choose a channel'], ...market.channels.map((channel) => [`${channel}`, `Channel ${channel}`])] }),
  ));
}
