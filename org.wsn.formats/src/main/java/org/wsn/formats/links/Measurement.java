package org.wsn.formats.links;

/** The share of one sensor's packets that reached another, by their names in a file.
 *
 * @param weight the packets sent, where they are known
 */
record Measurement(String from, String to, double delivery, double weight) {
    Measurement(String from, String to, double delivery) {
        this(from, to, delivery, 1);
    }
}
