package org.wsn.solver.internal.sets;

/** The waiting vertices of Dijkstra's algorithm, by keys that the caller keeps and only lowers. */
public final class Heap {
    private final double[] keys;
    private final int[] members;

    /** Each vertex's place among the members, counted from 1; 0 if it is none. */
    private final int[] place;

    private int size;

    public Heap(double[] keys) {
        this.keys = keys;
        members = new int[keys.length + 1];
        place = new int[keys.length];
    }

    public boolean isEmpty() {
        return size == 0;
    }

    /** Adds a vertex, or notes that its key has fallen. */
    public void lowered(int vertex) {
        int at = place[vertex] == 0 ? ++size : place[vertex];
        for (; at > 1 && keys[members[at / 2]] > keys[vertex]; at /= 2) {
            put(members[at / 2], at);
        }
        put(vertex, at);
    }

    /** Removes the vertex with the least key. */
    public int take() {
        int least = members[1];
        int last = members[size--];
        int at = 1;
        for (int child = 2; child <= size; child = 2 * at) {
            child += child < size && keys[members[child + 1]] < keys[members[child]] ? 1 : 0;
            if (keys[members[child]] >= keys[last]) {
                break;
            }
            put(members[child], at);
            at = child;
        }
        put(last, at);
        place[least] = 0;
        return least;
    }

    private void put(int vertex, int at) {
        members[at] = vertex;
        place[vertex] = at;
    }
}
