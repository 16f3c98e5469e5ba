package org.wsn.solver.model;

/**
 * The limits on a mission's time on the air, as the methods need them. The checker keeps its own account.
 *
 * @param packet the seconds for which a bit of data keeps its sender on the air; 0 without a data sheet
 * @param acknowledgement the same for its receiver
 * @param burst the factor by which an upload's share of the busiest hour is above its mean; 1 for a sink that parks
 * @param maxBusy infinite where no routes could reach it
 * @param dutyCycle the same
 * @param goodput the bits a second at which the sink takes in data
 */
public record Airtime(
        double packet, double acknowledgement, double burst, double maxBusy, double dutyCycle, double goodput) {
    private static final double HOUR = 3600;
    private static final double NONE = Double.POSITIVE_INFINITY;

    public static Airtime of(Problem problem) {
        Network network = problem.network();
        Radio radio = network.radio();
        if (radio.datasheet().isEmpty()) {
            return new Airtime(0, 0, 1, NONE, NONE, radio.goodput());
        }
        Datasheet sheet = radio.datasheet().get();
        double packet = (1 + sheet.overhead() / sheet.payload()) / radio.bitrate();
        double acknowledgement = sheet.ack() / sheet.payload() / radio.bitrate();
        double burst = problem.mission().every().stream()
                .map(every -> every * Math.ceil(HOUR / every - 1e-9) / HOUR)
                .findAny()
                .orElse(1);
        double all = network.dataRate();
        double least = network.links().isEmpty() ? 1 : network.links().minDelivery();
        // No sensor does more than to relay all data over its worst links.
        double relaying = all * (packet + acknowledgement) / (least * least);
        double dutyCycle = sheet.dutyCycle() < 1 ? sheet.dutyCycle() : NONE;
        double maxBusy = radio.channel().maxBusy();
        return new Airtime(
                packet,
                acknowledgement,
                burst,
                relaying * network.size() > maxBusy ? maxBusy : NONE,
                relaying * burst > dutyCycle ? dutyCycle : NONE,
                all * acknowledgement * burst > dutyCycle
                        ? Math.min(radio.goodput(), dutyCycle / acknowledgement)
                        : radio.goodput());
    }

    /** Whether some routes could break a limit. */
    public boolean isLimited() {
        return maxBusy < NONE || dutyCycle < NONE;
    }
}
