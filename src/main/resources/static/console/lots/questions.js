// The dialogs in which the regulator adds, changes and removes a lot, and a broker enters the lots that it has picked,
// or takes a further site on one.

import { post, remove, segment } from '../core/api.js';
import { go, marketPath } from '../core/route.js';
import { count, folded } from '../core/words.js';
import { actions, button } from '../parts/bits.js';
import { ask } from '../parts/dialog.js';
import { field, numberField } from '../parts/form.js';

const lotFields = (money) => [
  field('name', 'Name'),
  numberField('reservePerChannel', `Its own reserve per channel (${money.unit})`, { placeholder: 'The market’s', hint: 'Before anything is added, or scaled to the lease.' }),
];
const readLot = (read, money) => ({ name: read('name'), reservePerChannel: read('reservePerChannel', money.parse) });

export const addLot = (path, money) => ask({
  title: 'Add a lot',
  text: 'It has no area on the map. Import a file to give it one.',
  fields: () => [field('id', 'Id'), lotFields(money)],
  build: (read) => [{ id: read.required('id'), ...readLot(read, money) }],
  verb: 'Add lot',
  send: (lots) => post(`${path}/lots`, lots),
  done: 'The lot is added.',
});

export function editLot(path, lot, money) {
  const route = `${path}/lots/${segment(lot.id)}`;
  const confirmRemoval = () => ask({
    title: `Remove “${lot.name ?? lot.id}”?`,
    text: 'A lot can go only while no site is on it and no open round sells it.',
    verb: 'Remove lot',
    danger: true,
    send: () => remove(route),
    done: 'The lot is removed.',
  });
  ask({
    title: `Lot ${lot.id}`,
    edit: {
      path: route,
      resource: lot,
      valuesOf: ({ name = '', reservePerChannel }) => ({ name, reservePerChannel: reservePerChannel === undefined ? '' : money.plain(reservePerChannel) }),
      build: (read) => readLot(read, money),
    },
    fields: () => [lotFields(money), actions(button('Remove this lot', confirmRemoval, 'small danger'))],
    verb: 'Save lot',
    done: 'The lot is saved.',
  });
}

/** Registers a site on each lot, and goes to the view at bidding. A site's id is unique in its market, so it starts with the broker's name. */
export const enterLots = ({ market, path, me, lots, bidding, onEntered }) => ask({
  title: `Enter ${count(lots.length, 'lot')}?`,
  text: `You get a site on each, which commits you to nothing until you bid. Others can see your sites, but not your bids.${market.requiresApproval ? ' The regulator must approve them first.' : ''}`,
  initial: { id: `${folded(me.name).match(/[\p{L}\p{N}]{1,16}/u)?.[0] ?? me.id.slice(0, 6)}-` },
  fields: ({ values }) => field('id', 'Your sites’ ids start with', { hint: `As in ${values.id.trim()}${lots[0].id}.` }),
  build: (read) => read.required('id'),
  verb: 'Enter lots',
  send: async (start) => {
    const answer = await post(`${path}/sites`, lots.map(({ id }) => ({ id: start + id, lot: id })));
    onEntered();
    go(bidding);
    return answer;
  },
});

/** Registers a further site on a lot, since one that holds a lease cannot bid for more. sites are the broker's on that lot. */
export function addSiteOn({ market, rules = market, lot, sites, onAdded }) {
  const ids = new Set(sites.map(({ id }) => id));
  // Not "-2", which a transfer gives to the buyer's copy of a site.
  const stem = `${sites[0].id}-extra`;
  let id = stem;
  for (let number = 2; ids.has(id); number++) {
    id = `${stem}-${number}`;
  }
  ask({
    title: `Add a site on “${lot.name ?? lot.id}”?`,
    text: [
      'It bids for further channels there, and your leases stay as they are.',
      rules.maxChannelsPerBroker && ` They count towards the cap of ${count(rules.maxChannelsPerBroker, 'channel')}.`,
      market.requiresApproval && ' The regulator must approve it first.',
    ],
    initial: { id },
    fields: () => field('id', 'Id', { hint: 'Your own name for it. Rivals see it too.' }),
    build: (read) => [{ id: read.required('id'), lot: lot.id }],
    verb: 'Add site',
    send: async (body) => {
      const answer = await post(`${marketPath(market)}/sites`, body);
      onAdded?.();
      return answer;
    },
    done: 'The site is added.',
  });
}
