package org.wsn.solver.graph;

import java.util.List;

/** Perfect links between all sensors in range of each other. */
record DiscGraph(Grid grid) implements LinkGraph {
    @Override
    public int[] neighbours(int sensor) {
        return grid.neighbours(sensor);
    }

    @Override
    public int[] listeners(int sensor) {
        return grid.neighbours(sensor);
    }

    @Override
    public double tries(int from, int to) {
        return 1;
    }

    @Override
    public List<List<Integer>> components() {
        return grid.components();
    }
}
