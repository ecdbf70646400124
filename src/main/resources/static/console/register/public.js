// The pages that need no key: the public markets, and the register of each.

import { list } from '../core/api.js';
import { announce } from '../core/changes.js';
import { Fragment, h, useEffect } from '../core/dom.js';
import { useLoad } from '../core/load.js';
import { href, route } from '../core/route.js';
import { ZONE } from '../core/time.js';
import { distinctNames } from '../core/words.js';
import { Title, empty, loaded } from '../parts/bits.js';
import { Register } from './register.js';
import { SHOWN, TOPIC } from './scope.js';

// The feed of events needs a key, so these pages ask again. An answer that has not changed costs a 304.
const POLL_MILLISECONDS = 15000;

export function PublicPages() {
  const { steps } = route.use();
  useEffect(() => {
    const refresh = () => !document.hidden && announce([TOPIC]);
    const timer = setInterval(refresh, POLL_MILLISECONDS);
    document.addEventListener('visibilitychange', refresh);
    return () => {
      clearInterval(timer);
      document.removeEventListener('visibilitychange', refresh);
    };
  }, []);
  useEffect(() => {
    scrollTo(0, 0);
  }, [steps[1]]);
  return h(
    Fragment,
    h('main', steps[1] ? h(Register, { key: steps[1], id: steps[1] }) : h(Markets)),
    h('footer', h('span', `Times are in ${ZONE}`), h('a', { href: 'swagger-ui.html' }, 'API')),
  );
}

function Markets() {
  const markets = useLoad(() => list('/public/markets'), [], [TOPIC]);
  return h(Fragment, h(Title, { text: 'Public register' }), loaded(markets, (all) => {
    const names = distinctNames(all);
    return all.length === 0 ? empty('No market has a public register.') : h('div.cards', all.map(({ id, publicRegister }) => (
      h('a.card.market', { href: href(`/public/${id}`) }, h('h2', names.get(id)), h('small', SHOWN[publicRegister])))));
  }));
}
