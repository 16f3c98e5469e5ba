package org.wsn.dsl.ui.core;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.runtime.QualifiedName;
import org.eclipse.core.runtime.content.IContentDescription;
import org.eclipse.core.runtime.content.ITextContentDescriber;
import org.jspecify.annotations.Nullable;
import org.wsn.dsl.text.Encoding;
import org.wsn.dsl.text.SourceFile;

/** Makes Eclipse read and write a network in the encoding that the command line finds in it. */
public final class CharsetDescriber implements ITextContentDescriber {
    @Override
    public int describe(InputStream contents, @Nullable IContentDescription description) throws IOException {
        if (description != null) {
            Encoding encoding = Encoding.of(contents.readNBytes(SourceFile.MAX_BYTES));
            byte[] mark = encoding.encode("");
            Optional<byte[]> known = Stream.of(
                            IContentDescription.BOM_UTF_8,
                            IContentDescription.BOM_UTF_16LE,
                            IContentDescription.BOM_UTF_16BE)
                    .filter(candidate -> Arrays.equals(candidate, mark))
                    .findFirst();
            description.setProperty(
                    known.isPresent() ? IContentDescription.BYTE_ORDER_MARK : IContentDescription.CHARSET,
                    known.isPresent() ? known.get() : encoding.charset().name());
        }
        return INDETERMINATE;
    }

    @Override
    public int describe(Reader contents, @Nullable IContentDescription description) {
        return INDETERMINATE;
    }

    @Override
    public QualifiedName[] getSupportedOptions() {
        return new QualifiedName[] {IContentDescription.CHARSET, IContentDescription.BYTE_ORDER_MARK};
    }
}
