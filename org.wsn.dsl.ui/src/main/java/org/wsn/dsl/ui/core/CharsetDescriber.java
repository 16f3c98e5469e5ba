package org.wsn.dsl.ui.core;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.StringWriter;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.filebuffers.ITextFileBuffer;
import org.eclipse.core.runtime.QualifiedName;
import org.eclipse.core.runtime.content.IContentDescription;
import org.eclipse.core.runtime.content.ITextContentDescriber;
import org.jspecify.annotations.Nullable;
import org.wsn.dsl.files.Encoding;
import org.wsn.dsl.files.SourceFile;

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

    /**
     * On saving, Eclipse asks by the text alone, and without an answer takes the folder's encoding. So the answer is
     * the encoding of the open file that has this text. A byte order mark needs none.
     */
    @Override
    public int describe(Reader contents, @Nullable IContentDescription description) throws IOException {
        if (description != null) {
            StringWriter text = new StringWriter();
            contents.transferTo(text);
            Editors.buffers()
                    .filter(buffer ->
                            buffer.isDirty() && buffer.getDocument().get().contentEquals(text.getBuffer()))
                    .map(ITextFileBuffer::getEncoding)
                    .filter(encoding -> encoding != null && !encoding.equals("UTF-16"))
                    .findFirst()
                    .ifPresent(encoding -> description.setProperty(IContentDescription.CHARSET, encoding));
        }
        return INDETERMINATE;
    }

    @Override
    public QualifiedName[] getSupportedOptions() {
        return new QualifiedName[] {IContentDescription.CHARSET, IContentDescription.BYTE_ORDER_MARK};
    }
}
