package org.wsn.pictures;

/**
 * The colours of a picture. Accents come from the Okabe-Ito palette and the battery scale is viridis, both of which
 * stay distinct for colour-blind readers.
 *
 * @param ink text and the tour
 * @param muted axes and secondary text
 * @param faint links and grid lines
 * @param accent the selection and the first series
 * @param alarm what dies first or is cut off
 */
public record Theme(int paper, int field, int ink, int muted, int faint, int accent, int alarm) {
    public static final Theme LIGHT = new Theme(0xFFFFFF, 0xF5F7F4, 0x1B1F24, 0x59636E, 0xD5DAE0, 0x0072B2, 0xD55E00);
    public static final Theme DARK = new Theme(0x1E1F22, 0x272A2E, 0xF0F2F4, 0xA6AFB9, 0x444A52, 0x56B4E9, 0xFF8A3D);

    private static final int[] VIRIDIS = {0x440154, 0x3B528B, 0x21918C, 0x5EC962, 0xFDE725};

    /** The colour of a sensor that has used this share of its battery. */
    public static int battery(double share) {
        double place = Math.max(0, Math.min(1, share)) * (VIRIDIS.length - 1);
        int low = Math.min(VIRIDIS.length - 2, (int) place);
        return mix(VIRIDIS[low], VIRIDIS[low + 1], place - low);
    }

    /** The colour of a link that delivers a share of its packets, between that of a perfect one and the alarm's. */
    int lossy(int perfect, double delivery) {
        return mix(perfect, alarm, Math.min(1, 2 * (1 - delivery)));
    }

    /** The colour of a chart's series. */
    int series(int index) {
        int[] colours = {accent, alarm, 0x009E73, 0xCC79A7, 0x8F6BD8, 0xE69F00, ink};
        return colours[index % colours.length];
    }

    /** The colour of a trip, counted from 1. None is the alarm's, or that of the routes. */
    public int sortie(int number) {
        int[] colours = {0x8A4FD0, 0xE08A00, 0x009E73, ink, 0xCC79A7, 0x9C6B3C};
        return colours[(number - 1) % colours.length];
    }

    public static int mix(int from, int to, double share) {
        int colour = 0;
        for (int shift = 0; shift < 24; shift += 8) {
            colour |= (int) Math.round(((from >> shift) & 255) * (1 - share) + ((to >> shift) & 255) * share) << shift;
        }
        return colour;
    }
}
