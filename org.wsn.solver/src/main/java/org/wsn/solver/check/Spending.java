package org.wsn.solver.check;

/**
 * What one sensor's energy goes to, in joules over a lifetime or in watts.
 *
 * @param retries all that it spends on packets that are sent again, its own and others'; the other parts count one try
 */
public record Spending(
        double ownData,
        double relaying,
        double overhead,
        double overhearing,
        double listening,
        double idle,
        double retries) {

    /** All parts together. */
    public double total() {
        return ownData + relaying + overhead + overhearing + listening + idle + retries;
    }

    Spending plus(Spending watts, double seconds) {
        return new Spending(
                ownData + watts.ownData * seconds,
                relaying + watts.relaying * seconds,
                overhead + watts.overhead * seconds,
                overhearing + watts.overhearing * seconds,
                listening + watts.listening * seconds,
                idle + watts.idle * seconds,
                retries + watts.retries * seconds);
    }
}
