// The contours of transmitters that are still being typed.

import { post } from '../core/api.js';
import { h, useEffect, useMemo, useState } from '../core/dom.js';
import { warningsIn, worded } from '../core/errors.js';
import { distance, fieldName, sentence } from '../core/words.js';
import { facts, notes } from '../parts/bits.js';
import { longest } from './models.js';

const TYPING_MILLISECONDS = 350;
const RETRY_MILLISECONDS = 2000;

const keyOf = ({ position: { lat, lon }, heightMeters, eirpDbm, indoor, azimuthDegrees, beamwidthDegrees }) => (
  JSON.stringify([lat, lon, heightMeters, eirpDbm, Boolean(indoor), azimuthDegrees, beamwidthDegrees]));
// The service makes up a site for the transmitter, whose name would mean nothing.
const warningsOf = ({ warnings, warningDetails }) => warningsIn({ warnings, warningDetails: warningDetails?.map((each) => ({ ...each, values: { ...each.values, site: undefined } })) });
const isComplete = ({ position: { lat, lon }, heightMeters, eirpDbm }) => ![lat, lon, heightMeters, eirpDbm].includes(undefined);

/**
 * Gives a function from a transmitter to its { contours, lines } or { fault }, or to { isBusy } until the service has answered.
 * It asks for one transmitter at a time, and for none that it knows, as it does the saved ones.
 */
export function usePreviews(market, path, transmitters, saved = []) {
  const known = useMemo(() => new Map(saved.filter((each) => each.serviceMeters).map((each) => [keyOf(each), { contours: each }])), [market]);
  const [turn, setTurn] = useState({});
  const wanted = market.propagation && transmitters.find((each) => isComplete(each) && !known.has(keyOf(each)));

  useEffect(() => {
    async function ask() {
      try {
        const answer = await post(`${path}/contours/preview`, wanted);
        known.set(keyOf(wanted), { contours: answer.transmitters[0], lines: [answer.note && sentence(answer.note), ...warningsOf(answer)].filter(Boolean) });
        setTurn({});
      } catch (fault) {
        if (!fault.isPassing) {
          known.set(keyOf(wanted), { fault });
        }
        setTurn(fault.isPassing ? { fault } : {});
      }
    }
    const timer = wanted && setTimeout(ask, turn.fault ? RETRY_MILLISECONDS : TYPING_MILLISECONDS);
    return () => clearTimeout(timer);
  }, [wanted && keyOf(wanted), known, turn]);

  return (transmitter) => (market.propagation && isComplete(transmitter) ? known.get(keyOf(transmitter)) ?? { isBusy: true, fault: turn.fault } : {});
}

const faultLines = ({ errors, message }) => (errors.length === 0 ? [message]
  : errors.map((error) => sentence([fieldName(error.field.split('.').at(-1)), worded(error)].filter(Boolean).join(': '))));

export function previewResult({ contours, lines, fault, isBusy }) {
  return h(
    'div.reading',
    { role: 'status' },
    contours ? facts([['Serves up to', distance(longest(contours.serviceMeters))], ['Interferes up to', distance(longest(contours.interferenceMeters))]])
      : fault ? faultLines(fault).map((line) => h('small.error', line))
        : h('small', isBusy ? 'Working out its contours…' : 'Its contours appear once it has a position, a height and an EIRP.'),
    notes(lines),
  );
}
