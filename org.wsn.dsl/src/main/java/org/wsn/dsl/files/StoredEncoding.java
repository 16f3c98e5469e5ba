package org.wsn.dsl.files;

import com.google.common.base.Utf8;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.mozilla.universalchardet.UniversalDetector;

/** Networks are in UTF-8. This opens those that an earlier release stored otherwise, until they are written again. */
public final class StoredEncoding {
    /** What a file is taken to be in when nothing in it tells. */
    static final Charset WINDOWS = Charset.forName("windows-1252");

    private StoredEncoding() {}

    /** The encoding of a network's bytes. */
    public static Charset of(byte[] bytes) throws IOException {
        // The library does not know UTF-16 without a byte order mark. Every network has this word.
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
