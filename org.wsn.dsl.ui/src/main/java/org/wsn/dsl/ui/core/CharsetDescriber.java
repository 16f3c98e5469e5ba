package org.wsn.dsl.ui.core;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Map;
import org.eclipse.core.runtime.QualifiedName;
import org.eclipse.core.runtime.content.IContentDescription;
import org.eclipse.core.runtime.content.ITextContentDescriber;
import org.jspecify.annotations.Nullable;
import org.wsn.dsl.files.SourceFile;
import org.wsn.dsl.files.TextEncoding;

/** Makes Eclipse read a network as the command line does, and write it in UTF-8. */
public final class CharsetDescriber implements ITextContentDescriber {
    private static final Map<Charset, byte[]> MARKS = Map.of(
            StandardCharsets.UTF_8,
            IContentDescription.BOM_UTF_8,
            StandardCharsets.UTF_16LE,
            IContentDescription.BOM_UTF_16LE,
            StandardCharsets.UTF_16BE,
            IContentDescription.BOM_UTF_16BE);

    @Override
    public int describe(InputStream contents, @Nullable IContentDescription description) throws IOException {
        if (description != null) {
            byte[] bytes = contents.readNBytes(SourceFile.MAX_BYTES);
            Charset charset = TextEncoding.of(bytes);
            byte[] mark = MARKS.get(charset);
            if (mark != null && Arrays.equals(Arrays.copyOf(bytes, mark.length), mark)) {
                description.setProperty(IContentDescription.BYTE_ORDER_MARK, mark);
            } else {
                description.setProperty(IContentDescription.CHARSET, charset.name());
            }
        }
        return INDETERMINATE;
    }

    /** Eclipse asks this when it saves. */
    @Override
    public int describe(Reader contents, @Nullable IContentDescription description) {
        if (description != null) {
            description.setProperty(IContentDescription.CHARSET, StandardCharsets.UTF_8.name());
        }
        return INDETERMINATE;
    }

    @Override
    public QualifiedName[] getSupportedOptions() {
        return new QualifiedName[] {IContentDescription.CHARSET, IContentDescription.BYTE_ORDER_MARK};
    }
}
