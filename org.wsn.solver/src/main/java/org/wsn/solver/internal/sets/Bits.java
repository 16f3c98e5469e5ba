package org.wsn.solver.internal.sets;

import java.util.Arrays;

/** Sets of small numbers as bare words, for inner loops where {@link java.util.BitSet} would allocate. */
public final class Bits {
    private Bits() {}

    /** An empty set with room for the numbers below {@code size}. */
    public static long[] empty(int size) {
        return new long[(size + 63) >> 6];
    }

    public static long[] of(int size, int... members) {
        long[] set = empty(size);
        for (int member : members) {
            add(set, member);
        }
        return set;
    }

    /** The numbers below {@code size}. */
    public static long[] all(int size) {
        long[] set = empty(size);
        Arrays.setAll(set, word -> size - 64 * word >= 64 ? -1 : (1L << size) - 1);
        return set;
    }

    public static boolean has(long[] set, int member) {
        return (set[member >> 6] & (1L << member)) != 0;
    }

    public static void add(long[] set, int member) {
        set[member >> 6] |= 1L << member;
    }

    public static void remove(long[] set, int member) {
        set[member >> 6] &= ~(1L << member);
    }

    public static void addAll(long[] set, long[] more) {
        for (int w = 0; w < set.length; w++) {
            set[w] |= more[w];
        }
    }

    public static boolean containsAll(long[] set, long[] part) {
        for (int w = 0; w < set.length; w++) {
            if ((part[w] & ~set[w]) != 0) {
                return false;
            }
        }
        return true;
    }

    public static long[] both(long[] first, long[] second) {
        long[] set = first.clone();
        for (int w = 0; w < set.length; w++) {
            set[w] &= second[w];
        }
        return set;
    }

    public static long[] without(long[] first, long[] second) {
        long[] set = first.clone();
        for (int w = 0; w < set.length; w++) {
            set[w] &= ~second[w];
        }
        return set;
    }

    /** The smallest member of both sets, or -1. */
    public static int firstOfBoth(long[] first, long[] second) {
        for (int w = 0; w < first.length; w++) {
            long word = first[w] & second[w];
            if (word != 0) {
                return (w << 6) + Long.numberOfTrailingZeros(word);
            }
        }
        return -1;
    }

    public static int count(long[] set) {
        int count = 0;
        for (long word : set) {
            count += Long.bitCount(word);
        }
        return count;
    }

    /** The members in rising order. */
    public static int[] list(long[] set) {
        int[] members = new int[count(set)];
        int next = 0;
        for (int w = 0; w < set.length; w++) {
            for (long word = set[w]; word != 0; word &= word - 1) {
                members[next++] = (w << 6) + Long.numberOfTrailingZeros(word);
            }
        }
        return members;
    }
}
