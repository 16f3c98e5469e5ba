package org.wsn.solver.internal.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WorkerPoolTest {
    @ParameterizedTest
    @CsvSource({"3, 10, 10, 1", "3, 10, 11, 2", "3, 10, 50, 3", "3, -1, 1, 2", "1, -1, 50, 1"})
    void eachTurnPastTheSmallJobBringsAHelper(int threads, long workBeforeHelp, int turns, int expected) {
        AtomicLong own = new AtomicLong();
        Set<Integer> started = ConcurrentHashMap.newKeySet();
        WorkerPool.run(
                threads,
                workBeforeHelp,
                Clock.until(() -> false),
                () -> own.get() == turns,
                () -> {},
                (number, clock) -> {
                    started.add(number);
                    return () -> {
                        clock.count(Clock.OPERATIONS_PER_TICK);
                        own.addAndGet(number == 0 ? 1 : 0);
                    };
                });
        assertThat(started).hasSize(expected);
    }
}
