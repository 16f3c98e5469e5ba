package org.wsn.solver.internal.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.EnumMap;
import java.util.Map;
import org.junit.jupiter.api.Test;

class SchedulerTest {
    private enum Strategy {
        LONG_TURNS,
        SHORT_TURNS
    }

    @Test
    void workGoesByTheSharesHoweverLongTheTurnsAre() {
        Clock clock = Clock.endless();
        Scheduler<Strategy> scheduler = new Scheduler<>(Strategy.class, clock);
        scheduler.enter(Strategy.LONG_TURNS, 0);
        scheduler.enter(Strategy.SHORT_TURNS, 0);
        Map<Strategy, Integer> ticks = new EnumMap<>(Strategy.class);
        while (clock.work() < 4000) {
            Strategy next = scheduler.next();
            int turn = next == Strategy.LONG_TURNS ? 50 : 3;
            clock.count((long) turn * Clock.OPERATIONS_PER_TICK);
            scheduler.charge(next, next == Strategy.LONG_TURNS ? 1 : 3);
            ticks.merge(next, turn, Integer::sum);
        }
        assertThat(ticks.get(Strategy.LONG_TURNS)).isBetween(950, 1050);
        scheduler.retire(Strategy.SHORT_TURNS);
        assertThat(scheduler.next()).isEqualTo(Strategy.LONG_TURNS);
    }

    @Test
    void aPartGetsItsShareOfTheWorkAndNoMoreThanIsLeft() {
        Clock whole = Clock.of(Double.POSITIVE_INFINITY, 100, () -> false);
        Clock half = whole.part(0.5, 0);
        half.forThread().count(49_000_000);
        assertThat(half.isOver()).isFalse();
        half.meter().count(31_000_000);
        assertThat(half.isOver()).isTrue();
        assertThat(whole.used()).isEqualTo(0.8);
        assertThat(whole.part(0.5, 0).secondsAllowed()).isEqualTo(0.02);
    }
}
