package org.wsn.solver.internal.milp;

import org.wsn.solver.internal.Clock;
import org.wsn.solver.internal.Engine;
import org.wsn.solver.internal.bound.Relaxation;
import org.wsn.solver.internal.prepare.Instance;
import org.wsn.solver.internal.search.Search;
import org.wsn.solver.internal.tours.Incumbent;
import org.wsn.solver.internal.tours.Polisher;

/** A mission in which the sink parks, for the paper's method. */
public record ParkedFormulation(Instance instance, Incumbent incumbent, Clock clock) implements Formulation {
    @Override
    public double rootBound() {
        Relaxation lp = instance.relaxations().open(clock);
        return lp.solve(lp.newStart(), instance.usable(), new int[0], 1, -1);
    }

    @Override
    public Program program(double timeUnit) {
        return new ParkedProgram(instance, timeUnit);
    }

    @Override
    public double offer(int[] sites) {
        double lifetime = new Polisher(instance, clock).lifetime(sites);
        incumbent.offer(sites, lifetime);
        return lifetime;
    }

    @Override
    public Engine search() {
        return new Search(instance, incumbent, clock);
    }
}
