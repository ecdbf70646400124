import { list, remove, segment } from '../core/api.js';
import { h } from '../core/dom.js';
import { saveRoute } from '../core/downloads.js';
import { useLoad } from '../core/load.js';
import { useSession } from '../core/session.js';
import { period } from '../core/time.js';
import { channelList } from '../core/words.js';
import { Action, Title, button, card, empty, link, loaded } from '../parts/bits.js';
import { ask, askWhy } from '../parts/dialog.js';
import { Table, numberColumn } from '../parts/table.js';

export function Leases({ market, path, rounds, money }) {
  const { me, isBroker, isRegulator, readsAsRegulator, nameOf } = useSession();
  const leases = useLoad(() => list(`${path}/leases`, { broker: isBroker ? me.id : undefined }), [], ['leases']);
  const numbers = new Map(rounds.map((round) => [round.id, round.number]));

  function ending({ roundId, site, channels }) {
    const question = {
      text: `Later rounds may sell ${channels.length > 1 ? 'channels' : 'channel'} ${channelList(channels)} there. The payment stands.`,
      danger: true,
      send: (reason) => remove(`/rounds/${roundId}/leases/${segment(site)}`, { reason }),
    };
    return isBroker
      ? button('Give back', () => ask({ ...question, title: `Give back the lease of “${site}”?`, verb: 'Give lease back' }), 'small danger')
      : button('Remove', () => askWhy({ ...question, title: `Remove the lease of “${site}”?`, verb: 'Remove lease', done: 'The lease is removed.' }), 'small danger');
  }

  return loaded(leases, (rows) => (rows.length === 0 ? empty(isBroker ? 'You hold no lease here, now or ahead.' : 'No one holds a lease here, now or ahead.') : card(
    null,
    h(Title, { level: 'h2', text: isBroker ? 'Your leases' : 'Leases' }, h(Action, { run: () => saveRoute('awards.csv', '/awards.csv', { market: market.id }) }, 'All awards (CSV)')),
    h(Table, {
      rows,
      noun: 'lease',
      id: (lease) => lease.roundId + lease.site,
      stacked: true,
      columns: [
        { title: 'Site', value: (lease) => lease.site, show: (lease) => link(`${path}/sites`, lease.site, { site: lease.site }) },
        !isBroker && { title: 'Broker', value: (lease) => nameOf(lease.brokerId) },
        { title: 'Channels', value: (lease) => channelList(lease.channels) },
        { title: 'Period', sort: (lease) => Date.parse(lease.leaseStartsAt), show: (lease) => period(lease.leaseStartsAt, lease.leaseEndsAt) },
        { title: 'Round', value: (lease) => `Round ${numbers.get(lease.roundId)}`, minor: true },
        (isBroker || readsAsRegulator) && numberColumn('Payment', (lease) => lease.payment, money.show),
        (isBroker || isRegulator) && { title: '', show: ending, numeric: true },
      ],
    }),
  )));
}
