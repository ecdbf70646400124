package dev.bandlot.trading.sequences;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bandlot.testing.Client;
import dev.bandlot.testing.SteppedClock;
import dev.bandlot.testing.Transcript;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.Random;
import java.util.concurrent.locks.ReadWriteLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Random steps in one market. The service may refuse any; one that finds nothing to act on is drawn again. */
final class Episode {

    /** With how often each is taken. */
    enum Step {
        REGISTER(16, episode -> episode.sites.register()),
        CHANGE(10, episode -> episode.sites.change()),
        CHANGE_NETWORK(8, episode -> episode.sites.changeNetwork()),
        SEND_AGAIN(2, episode -> episode.sites.sendAgain()),
        RETIRE(3, episode -> episode.sites.retire()),
        APPROVE(12, episode -> episode.sites.decide(true)),
        REJECT(14, episode -> episode.sites.decide(false)),
        REMOVE(2, episode -> episode.sites.remove(false)),
        REMOVE_ALL(1, episode -> episode.sites.remove(true)),
        BID_FOR_MANY(34, episode -> episode.bids.bidForMany()),
        BID_FOR_ALL(2, episode -> episode.bids.bidForAll()),
        CONTEST_GROUPS_CAP(4, Episode::contestGroupsCap),
        BID(36, episode -> episode.bids.bid()),
        WITHDRAW(8, episode -> episode.bids.withdraw(false)),
        WITHDRAW_ALL(2, episode -> episode.bids.withdraw(true)),
        STAND(10, episode -> episode.bids.stand()),
        STAND_DOWN(3, episode -> episode.bids.standDown()),
        OPEN(10, episode -> episode.rounds.open()),
        EXTEND(2, episode -> episode.rounds.extend()),
        CLOSE(9, episode -> episode.rounds.close()),
        CANCEL(2, episode -> episode.rounds.cancel()),
        COLLECT(6, episode -> episode.rounds.collect()),
        ADD_ZONE(3, episode -> episode.rules.addZone()),
        REMOVE_ZONE(2, episode -> episode.rules.removeZone()),
        END_LEASE(4, episode -> episode.leases.end()),
        SURRENDER(5, episode -> episode.leases.takeChannels(false)),
        WITHDRAW_CHANNELS(3, episode -> episode.leases.takeChannels(true)),
        OFFER_LEASE(10, episode -> episode.leases.offer()),
        ACCEPT_LEASE(40, episode -> episode.leases.accept()),
        APPROVE_TRANSFER(30, episode -> episode.leases.approve()),
        BACK_OUT(8, episode -> episode.leases.backOut()),
        SELL_LEASE(6, episode -> episode.leases.sell()),
        SELL_OUT_OF_NETWORK(8, episode -> episode.leases.sellOutOfNetwork()),
        IMPORT(7, episode -> episode.licences.importSome()),
        VARY(12, episode -> episode.licences.vary()),
        ADD_CHANNEL(3, episode -> episode.licences.addChannel()),
        SUSPEND(2, episode -> episode.rules.suspend(true)),
        REINSTATE(6, episode -> episode.rules.suspend(false)),
        CHANGE_MECHANISM(2, episode -> episode.rules.changeMechanism()),

        CHANGE_CAP(3, episode -> episode.terms.changeCap()),
        REGROUP(4, episode -> episode.terms.regroup()),
        CHANGE_LANGUAGES(2, episode -> episode.terms.changeLanguages()),
        CHANGE_RESERVES(2, episode -> episode.terms.changeReserves()),
        ADD_LOT(12, episode -> episode.terms.addLot()),
        CHANGE_LOT_RESERVE(8, episode -> episode.terms.changeLotReserve()),

        CHANGE_GROUND(10, episode -> new GroundSteps(episode.stage).change()),
        CLEAR_BESIDE_ALL_LEASES(4, episode -> episode.rounds.clearBesideAllLeases()),
        EARMARK(10, episode -> episode.money.earmark()),
        EARMARK_EACH_ROUND(4, episode -> episode.money.earmarkEachRound()),
        SET_CREDIT(3, episode -> episode.money.setCredit()),
        OVERDRAW(4, episode -> episode.money.overdraw()),
        PAY(4, episode -> episode.money.pay()),
        CORRECT(5, episode -> episode.money.correct()),
        CHECK_MONEY(4, episode -> episode.money.check()),
        SETTLE(0, episode -> episode.rounds.settle()),
        LOOK_ON(0, Episode::lookOn);

        private final int weight;
        private final Predicate<Episode> action;

        Step(int weight, Predicate<Episode> action) {
            this.weight = weight;
            this.action = action;
        }
    }

    private static final int STEPS_A_CLOCK_STEP = 15;

    /** Held for reading while an onlooker compares, so that no other market steps the clock meanwhile. */
    private static final ReadWriteLock STILL_CLOCK = new ReentrantReadWriteLock();

    private static final List<Step> BY_WEIGHT = Stream.of(Step.values())
            .flatMap(step -> Collections.nCopies(step.weight, step).stream())
            .toList();

    private final Stage stage;
    private final Onlookers onlookers;
    private final SiteSteps sites;
    private final BidSteps bids;
    private final RoundSteps rounds;
    private final RuleSteps rules;
    private final MoneySteps money;
    private final TermSteps terms;
    private final LeaseSteps leases;
    private final LicenceSteps licences;

    Episode(Stage stage, Onlookers onlookers, int seed) {
        this.stage = stage;
        this.onlookers = onlookers;
        sites = new SiteSteps(stage);
        bids = new BidSteps(stage);
        rounds = new RoundSteps(stage);
        rules = new RuleSteps(stage);
        money = new MoneySteps(stage, seed);
        terms = new TermSteps(stage);
        leases = new LeaseSteps(stage, rounds, money);
        licences = new LicenceSteps(stage, rounds);
    }

    void play(int steps) {
        try {
            terms.setUp();
            takeSteps(steps);
            Transcript.note("the end");
            while (!stage.open.isEmpty()) {
                assertThat(rounds.close()).isTrue();
            }
            rounds.settle();
            money.check();
        } finally {
            Transcript.note("tidying up");
            terms.dissolveGroup();
        }
    }

    private void takeSteps(int steps) {
        // Each step gets a seed of its own, so that a draw or a race which goes another way changes little else.
        Random seeds = new Random(stage.random.nextLong());
        Queue<Step> opening = new ArrayDeque<>(Collections.nCopies(10, Step.REGISTER));
        // Nothing races in the opening, so each model and each mechanism surely clears some bids.
        opening.addAll(List.of(
                Step.APPROVE,
                Step.ADD_ZONE,
                Step.OPEN,
                Step.BID_FOR_MANY,
                stage.terms.cap == null ? Step.BID_FOR_MANY : Step.BID_FOR_ALL,
                Step.REMOVE,
                Step.WITHDRAW,
                stage.terms.cap == null ? Step.BID : Step.CONTEST_GROUPS_CAP,
                Step.ADD_CHANNEL,
                Step.CLOSE,
                Step.SETTLE,
                Step.CHANGE_GROUND,
                Step.SELL_OUT_OF_NETWORK,
                Step.SELL_LEASE,
                Step.CLEAR_BESIDE_ALL_LEASES,
                Step.IMPORT,
                Step.VARY,
                Step.OVERDRAW,
                Step.SUSPEND,
                Step.REINSTATE));
        if (stage.air == Air.LOTS) {
            opening.addAll(List.of(Step.OPEN, Step.ADD_LOT));
        }
        int lookAt = steps / 4 + seeds.nextInt(steps / 2);
        for (int taken = 0; taken < steps; taken++) {
            long seed = seeds.nextLong();
            if (seed % STEPS_A_CLOCK_STEP == 0) {
                stepClock(new Random(seed));
            }
            stage.random.setSeed(seed);
            Transcript.note("step " + taken + ", with the clock shifted by "
                    + SteppedClock.shared().shift());
            Step step = taken == lookAt ? Step.LOOK_ON : opening.poll();
            while (step == null || !take(step)) {
                step = stage.pick(BY_WEIGHT);
            }
        }
    }

    private boolean take(Step step) {
        Transcript.note(" " + step);
        int refusalsBefore = stage.refusals;
        boolean carriedOut = step.action.test(this);
        boolean taken = carriedOut || stage.refusals > refusalsBefore;
        if (taken) {
            stage.count(carriedOut ? step.name() : "refused", 1);
        }
        return taken;
    }

    /** All markets share the clock. It stays within half an hour of the true time, so no deadline or lease passes. */
    private void stepClock(Random random) {
        if (STILL_CLOCK.writeLock().tryLock()) {
            try {
                SteppedClock.shared().set(Duration.ofMinutes(5L * (random.nextInt(11) - 5)));
                stage.count("clock steps", 1);
            } finally {
                STILL_CLOCK.writeLock().unlock();
            }
        }
    }

    /** Two accounts of a group bid for sites that meet, and together want more than the cap. It opens a round for that if need be. */
    private boolean contestGroupsCap() {
        if (stage.open.stream().anyMatch(bids::bidAsGroup)) {
            return true;
        }
        return stage.open.size() < RoundSteps.MOST_OPEN
                && terms.capOneGroupOfAll()
                && rounds.open()
                && bids.bidAsGroup(stage.open.get(stage.open.size() - 1));
    }

    /** One site bids twice, and what the regulator and another account read must be the same both times. */
    private boolean lookOn() {
        rounds.settle();
        money.payEverything();
        stage.awaitContours(true);
        if (stage.open.isEmpty()) {
            rounds.open();
        }
        Sale sale = stage.pick(stage.open);
        Holding bidder = stage.sites.values().stream()
                .filter(holding -> bids.bid(sale, holding))
                .findFirst()
                .orElse(null);
        if (bidder == null) {
            return false;
        }
        Client other = stage.random.nextBoolean()
                ? stage.regulator.newAccount("/observers")
                : stage.brokers.get((stage.brokers.indexOf(bidder.owner) + 1) % stage.brokers.size());
        Supplier<List<Map<String, String>>> reading = () -> Stream.of(stage.regulator, other)
                .map(reader -> onlookers.read(reader, stage.market, sale, bidder))
                .toList();
        STILL_CLOCK.readLock().lock();
        try {
            List<Map<String, String>> before = reading.get();
            if (IntStream.range(0, 10).noneMatch(attempt -> bids.bid(sale, bidder))) {
                return false;
            }
            assertThat(reading.get())
                    .zipSatisfy(before, (now, then) -> assertThat(now).containsExactlyEntriesOf(then));
            return true;
        } finally {
            STILL_CLOCK.readLock().unlock();
        }
    }
}
