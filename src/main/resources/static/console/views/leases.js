import { list, post, remove, segment } from '../core/api.js';
import { h } from '../core/dom.js';
import { saveJson, saveRoute } from '../core/downloads.js';
import { useLoad } from '../core/load.js';
import { moneyOfRound } from '../core/money.js';
import { useSession } from '../core/session.js';
import { period } from '../core/time.js';
import { channelsInWords, sentence, some } from '../core/words.js';
import { LeaseConflicts } from '../licences/conflicts.js';
import { Action, Title, badge, button, card, empty, link, linkButton, loaded } from '../parts/bits.js';
import { ask, askWhy } from '../parts/dialog.js';
import { Table, numberColumn } from '../parts/table.js';
import { renewalColumn, renewalsIn } from '../rules/renewals.js';

// An award of a round without a lease period has no id.
const keyOf = (lease) => lease.id ?? lease.roundId + lease.site;

export function Leases({ market, path, rounds }) {
  const { me, isBroker, isRegulator, readsAsRegulator, nameOf } = useSession();
  const broker = isBroker ? me.id : undefined;
  // A round without a lease period sells its channels until the next one sells them afresh.
  const latest = rounds.findLast((round) => round.state === 'published');
  const openEnded = latest && !latest.leaseEndsAt && latest.id;
  const leases = useLoad(async () => {
    const [running, won, covered, ownAwards] = await Promise.all([
      list(`${path}/leases`, { broker }), openEnded ? list(`/rounds/${openEnded}/awards`) : [], list(`${path}/covered-leases`, { broker }),
      isBroker ? list('/awards', { market: market.id }) : [],
    ]);
    const zones = new Map(covered.map((lease) => [keyOf(lease), lease.zones]));
    const renewalOf = renewalsIn(ownAwards, rounds);
    return [...running.map((lease) => ({ ...lease, zones: zones.get(keyOf(lease)) })), ...won.filter((award) => !broker || award.brokerId === broker)]
      .map((lease) => ({ ...lease, renewal: renewalOf(lease) }));
  }, [openEnded], ['leases', 'zones', 'markets']);
  const numbers = new Map(rounds.map((round) => [round.id, round.number]));
  const priceOf = ({ roundId, payment }) => moneyOfRound(market, rounds.find(({ id }) => id === roundId)).show(payment);

  function ending({ id, roundId, site, channels }) {
    const question = {
      text: `Later rounds may sell ${channelsInWords(channels)} there. The payment stands.`,
      danger: true,
      // An imported lease has no round to be given back to.
      send: (reason) => (numbers.has(roundId)
        ? remove(`/rounds/${roundId}/leases/${segment(site)}`, { reason })
        : post(`/leases/${id}/${isBroker ? 'surrender' : 'withdraw'}`, { channels, reason })),
    };
    return isBroker
      ? button('Give back', () => ask({ ...question, title: `Give back the lease of “${site}”?`, verb: 'Give lease back' }), 'small danger')
      : button('Remove', () => askWhy({ ...question, title: `Remove the lease of “${site}”?`, verb: 'Remove lease', done: 'The lease is removed.' }), 'small danger');
  }

  const importing = isRegulator && !market.archivedAt && linkButton(`${path}/leases/import`, 'Import licences');
  const saveGrants = async () => saveJson('grants.json', await list(`${path}/grants`));
  const table = loaded(leases, (rows) => (rows.length === 0 ? empty(isBroker ? 'You hold no lease here, now or ahead.' : 'No one holds a lease here, now or ahead.', importing) : card(
    null,
    h(
      Title,
      { level: 'h2', text: isBroker ? 'Your leases' : 'Leases' },
      importing,
      h(Action, { run: () => saveRoute('awards.csv', '/awards.csv', { market: market.id }) }, 'All awards (CSV)'),
      market.frequencies && rows.some((lease) => lease.id) && h(Action, { run: saveGrants }, 'Grants (JSON)'),
    ),
    rows.some((lease) => lease.id) && h('p.muted', `Choose a lease for its history and its certificate${isBroker ? ', or to offer it to another broker' : ''}.`),
    h(Table, {
      rows,
      noun: 'lease',
      id: keyOf,
      stacked: true,
      columns: [
        { title: 'Site', value: (lease) => lease.site, show: ({ id, site }) => (id ? link(`/leases/${id}`, site) : link(`${path}/sites`, site, { site })) },
        !isBroker && { title: 'Broker', value: (lease) => nameOf(lease.brokerId) },
        { title: 'Channels', value: (lease) => sentence(channelsInWords(lease.channels)) },
        renewalColumn(rows),
        rows.some((lease) => lease.zones) && {
          title: 'Zones', value: (lease) => lease.zones?.join(', '), show: ({ zones }) => zones && [badge('pending', 'in a zone'), h('small.remark', `Protected by ${some(zones)}`)],
        },
        { title: 'Period', sort: (lease) => Date.parse(lease.leaseStartsAt), show: (lease) => (lease.leaseEndsAt ? period(lease.leaseStartsAt, lease.leaseEndsAt) : 'Until further notice: the next round sells it afresh') },
        { title: 'Round', value: ({ roundId }) => (numbers.has(roundId) ? `Round ${numbers.get(roundId)}` : 'Imported'), minor: true },
        (isBroker || readsAsRegulator) && { ...numberColumn('Payment', (lease) => lease.payment), show: priceOf },
        (isBroker || isRegulator) && { title: '', show: (lease) => lease.leaseEndsAt && ending(lease), numeric: true },
      ],
    }),
  )));
  return [h(LeaseConflicts, { path }), table];
}
