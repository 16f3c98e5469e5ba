package org.wsn.dsl.files;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * How a text is stored, found from its bytes alone so that the locale does not matter.
 *
 * @param marked whether it starts with a byte order mark
 */
public record Encoding(Charset charset, boolean marked) {
    private static final Charset WINDOWS = Charset.forName("windows-1252");
    private static final String MARK = "\uFEFF";
    private static final int SAMPLE = 4096;

    /** A marked Unicode encoding, UTF-16 by its zero bytes, UTF-8 if it is valid, or else Windows-1252. */
    public static Encoding of(byte[] bytes) {
        for (String name : List.of("UTF-8", "UTF-32LE", "UTF-32BE", "UTF-16LE", "UTF-16BE")) {
            byte[] mark = MARK.getBytes(Charset.forName(name));
            if (bytes.length >= mark.length && Arrays.equals(bytes, 0, mark.length, mark, 0, mark.length)) {
                return new Encoding(Charset.forName(name), true);
            }
        }
        int[] zeros = new int[2];
        int pairs = Math.min(bytes.length, SAMPLE) / 2;
        for (int i = 0; i < 2 * pairs; i++) {
            zeros[i % 2] += bytes[i] == 0 ? 1 : 0;
        }
        if (Math.abs(zeros[0] - zeros[1]) > pairs / 4) {
            return new Encoding(zeros[1] > zeros[0] ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_16BE, false);
        }
        return Stream.of(StandardCharsets.UTF_8, WINDOWS)
                .map(charset -> new Encoding(charset, false))
                .filter(encoding -> encoding.decode(bytes).isPresent())
                .findFirst()
                .orElse(new Encoding(StandardCharsets.ISO_8859_1, false));
    }

    /** The text without its mark; nothing if the bytes are not valid in this encoding. */
    public Optional<String> decode(byte[] bytes) {
        int skip = marked ? MARK.getBytes(charset).length : 0;
        try {
            return Optional.of(charset.newDecoder()
                    .decode(ByteBuffer.wrap(bytes, skip, bytes.length - skip))
                    .toString());
        } catch (CharacterCodingException e) {
            return Optional.empty();
        }
    }

    public byte[] encode(String text) {
        return ((marked ? MARK : "") + text).getBytes(charset);
    }
}
