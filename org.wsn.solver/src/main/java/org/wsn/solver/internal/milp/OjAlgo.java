package org.wsn.solver.internal.milp;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import org.ojalgo.optimisation.Expression;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.optimisation.integer.IntegerStrategy;
import org.ojalgo.optimisation.integer.NodeKey;
import org.ojalgo.type.context.NumberContext;
import org.wsn.solver.internal.run.Clock;
import org.wsn.solver.milp.Column;
import org.wsn.solver.milp.Matrices;
import org.wsn.solver.milp.Row;

/** Hands matrices to ojAlgo. */
final class OjAlgo {
    static {
        // Otherwise it prints a notice on standard output when it does not know the processor.
        System.getProperties().putIfAbsent("shut.up.ojAlgo", "true");
    }

    /** Its three simplex codes, the quickest first. */
    private static final List<Consumer<Optimisation.Options>> SIMPLEX_CODES = List.of(
            options -> options.linear().dual(), options -> options.linear().primal(), options -> options.sparse = true);

    /** The orders in which its threads take their nodes by default. */
    private static final List<Comparator<NodeKey>> NODE_ORDERS = List.of(
            NodeKey.MIN_OBJECTIVE,
            NodeKey.DEPTH_FIRST_SEARCH,
            NodeKey.BREADTH_FIRST_SEARCH,
            NodeKey.LARGE_DISPLACEMENT,
            NodeKey.SMALL_DISPLACEMENT);

    /** Setting a model up and solving its root take about as long as so many nodes. */
    private static final int COLD_NODES = 3;

    private OjAlgo() {}

    /**
     * The optimum, or nothing if ojAlgo claims none. A run in which an LP fails proves nothing, and is repeated with
     * another simplex code.
     *
     * @throws Clock.Stopped if the solve is over first; an aborted run may claim an optimum that is none
     */
    static Optional<Optimisation.Result> maximise(Matrices matrices, int threads, Clock clock, Runnable tick) {
        for (Consumer<Optimisation.Options> code : SIMPLEX_CODES) {
            Optional<Optimisation.Result> result = attempt(matrices, code, threads, clock, tick);
            if (result.isPresent()) {
                return result;
            }
        }
        return Optional.empty();
    }

    /**
     * ojAlgo reads its own clock too rarely and loses its state when interrupted, so it runs on a thread of its own,
     * which is abandoned when the solve is over.
     */
    private static Optional<Optimisation.Result> attempt(
            Matrices matrices, Consumer<Optimisation.Options> code, int threads, Clock clock, Runnable tick) {
        clock.spend(COLD_NODES * nodeOperations(matrices));
        long errors = OjAlgoErrorLog.count();
        ExpressionsBasedModel model = new ExpressionsBasedModel();
        code.accept(model.options);
        FutureTask<Optimisation.Result> task = new FutureTask<>(() -> {
            fill(model, matrices);
            model.options.integer(IntegerStrategy.newConfigurable()
                    .withParallelism(() -> threads)
                    .withPriorityDefinitions(counting(matrices, clock))
                    .withGapTolerance(NumberContext.of(8, 9)));
            return model.maximise();
        });
        Thread thread = new Thread(task, "wsn-milp");
        thread.setDaemon(true);
        thread.start();
        try {
            while (!task.isDone() && OjAlgoErrorLog.count() == errors) {
                clock.check();
                tick.run();
                thread.join(10);
            }
            clock.check();
            return OjAlgoErrorLog.count() > errors
                    ? Optional.empty()
                    : Optional.of(task.get()).filter(result -> result.getState().isOptimal());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return Optional.empty();
        } catch (ExecutionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            return Optional.empty();
        } finally {
            model.options.time_abort = 0;
            model.options.iterations_abort = 0;
            task.cancel(true);
        }
    }

    /**
     * ojAlgo has no hook for its progress, but it ranks each node that it sets aside. So its usual orders count the work of
     * every node that is new to them. They count nothing past the limit, or the total would depend on when the thread stops.
     */
    @SuppressWarnings("unchecked")
    private static Comparator<NodeKey>[] counting(Matrices matrices, Clock clock) {
        AtomicLong newest = new AtomicLong();
        long operations = nodeOperations(matrices);
        return (Comparator<NodeKey>[]) NODE_ORDERS.stream()
                .<Comparator<NodeKey>>map(order -> (one, other) -> {
                    long sequence = Math.max(one.sequence, other.sequence);
                    if (sequence > newest.getAndAccumulate(sequence, Math::max) && !clock.isOver()) {
                        clock.forThread().count(operations);
                    }
                    return order.compare(one, other);
                })
                .toArray(Comparator<?>[]::new);
    }

    /** It copies the model for each node, and pivots about once for each row on a dense tableau. */
    private static long nodeOperations(Matrices matrices) {
        long rows = matrices.rows().size();
        return 500_000 + rows * (rows + matrices.columns().size()) * (50 + rows) / 2;
    }

    private static void fill(ExpressionsBasedModel model, Matrices matrices) {
        for (Column column : matrices.columns()) {
            model.addVariable(column.name())
                    .lower(0)
                    .upper(column.upper())
                    .weight(column.objective())
                    .integer(column.binary());
        }
        for (Row row : matrices.rows()) {
            Expression expression = model.addExpression(row.name());
            row.terms().forEach(term -> expression.set(term.column(), term.factor()));
            if (row.relation() != Row.Relation.AT_LEAST) {
                expression.upper(row.rightHandSide());
            }
            if (row.relation() != Row.Relation.AT_MOST) {
                expression.lower(row.rightHandSide());
            }
        }
    }
}
