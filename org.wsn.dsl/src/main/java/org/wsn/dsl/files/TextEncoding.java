package org.wsn.dsl.files;

import com.google.common.base.Utf8;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.mozilla.universalchardet.UniversalDetector;

/** The encoding of a user's file. */
public final class TextEncoding {
    /** What a file is taken to be in when nothing in it tells. */
    private static final Charset WINDOWS = Charset.forName("windows-1252");

    private TextEncoding() {}

    /** Valid UTF-8 is taken at its word, since the detector takes some short texts in it for Thai or Chinese. */
    public static Charset of(byte[] bytes) throws IOException {
        // Earlier releases stored networks in UTF-16 without a byte order mark, which the detector does not know.
        for (Charset wide : List.of(StandardCharsets.UTF_16LE, StandardCharsets.UTF_16BE)) {
            if (bytes.length > 1 && (bytes[0] == 0 || bytes[1] == 0) && new String(bytes, wide).contains("network")) {
                return wide;
            }
        }
        if (Utf8.isWellFormed(bytes)) {
            return StandardCharsets.UTF_8;
        }
        String name = UniversalDetector.detectCharset(new ByteArrayInputStream(bytes));
        return name != null && Charset.isSupported(name) ? Charset.forName(name) : WINDOWS;
    }
}
