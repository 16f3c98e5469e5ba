package org.wsn.solver.internal.tours;

import java.util.Arrays;
import org.wsn.solver.internal.prepare.Legs;

/** Edits of a list of stops. None changes its argument. */
public final class StopLists {
    private static final double SHORTER = 1e-10;

    private StopLists() {}

    public static int[] insert(int[] tour, int place, int... sites) {
        int[] longer = Arrays.copyOf(tour, tour.length + sites.length);
        System.arraycopy(sites, 0, longer, place, sites.length);
        System.arraycopy(tour, place, longer, place + sites.length, tour.length - place);
        return longer;
    }

    public static int[] remove(int[] tour, int place) {
        int[] shorter = Arrays.copyOf(tour, tour.length - 1);
        System.arraycopy(tour, place + 1, shorter, place, shorter.length - place);
        return shorter;
    }

    /**
     * Reverses stretches (2-opt) and moves single stops until neither shortens the tour.
     *
     * @param legalOnly whether a move may make only legs within the limit
     */
    public static int[] shorten(Legs legs, int[] tour, boolean legalOnly) {
        int[] ring = insert(insert(tour, 0, legs.base()), tour.length + 1, legs.base());
        double margin = SHORTER * Math.max(1, legs.length(tour) / 1000);
        boolean changed = true;
        while (changed) {
            changed = reverse(legs, ring, legalOnly, margin) || move(legs, ring, legalOnly, margin);
        }
        return Arrays.copyOfRange(ring, 1, ring.length - 1);
    }

    private static boolean reverse(Legs legs, int[] ring, boolean legalOnly, double margin) {
        boolean changed = false;
        double[] into = legLengths(legs, ring);
        for (int i = 1; i < ring.length - 2; i++) {
            double[] before = legs.from(ring[i - 1]);
            double[] first = legs.from(ring[i]);
            for (int j = i + 1; j < ring.length - 1; j++) {
                if (before[ring[j]] + first[ring[j + 1]] < into[i] + into[j + 1] - margin
                        && (!legalOnly || (legs.legal(ring[i - 1], ring[j]) && legs.legal(ring[i], ring[j + 1])))) {
                    for (int n = 0; i + n < j - n; n++) {
                        int stop = ring[i + n];
                        ring[i + n] = ring[j - n];
                        ring[j - n] = stop;
                    }
                    into = legLengths(legs, ring);
                    changed = true;
                    break;
                }
            }
        }
        return changed;
    }

    private static boolean move(Legs legs, int[] ring, boolean legalOnly, double margin) {
        double[] into = legLengths(legs, ring);
        for (int i = 1; i < ring.length - 1; i++) {
            if (legalOnly && !legs.legal(ring[i - 1], ring[i + 1])) {
                continue;
            }
            int stop = ring[i];
            double[] from = legs.from(stop);
            double saved = into[i] + into[i + 1] - legs.from(ring[i - 1])[ring[i + 1]];
            for (int j = 1; j < ring.length; j++) {
                if (from[ring[j - 1]] + from[ring[j]] - into[j] < saved - margin
                        && j != i
                        && j != i + 1
                        && (!legalOnly || (legs.legal(stop, ring[j - 1]) && legs.legal(stop, ring[j])))) {
                    System.arraycopy(insert(remove(ring, i), j > i ? j - 1 : j, stop), 0, ring, 0, ring.length);
                    return true;
                }
            }
        }
        return false;
    }

    private static double[] legLengths(Legs legs, int[] ring) {
        double[] into = new double[ring.length];
        for (int i = 1; i < ring.length; i++) {
            into[i] = legs.from(ring[i - 1])[ring[i]];
        }
        return into;
    }
}
