package org.wsn.dsl.ui.product;

import org.eclipse.core.filebuffers.IFileBuffer;
import org.eclipse.core.filebuffers.IFileBufferListener;
import org.eclipse.core.runtime.IPath;

/** A listener to the open text files that ignores whatever it does not override. */
interface BufferListener extends IFileBufferListener {
    @Override
    default void bufferCreated(IFileBuffer buffer) {}

    @Override
    default void bufferDisposed(IFileBuffer buffer) {}

    @Override
    default void bufferContentAboutToBeReplaced(IFileBuffer buffer) {}

    @Override
    default void bufferContentReplaced(IFileBuffer buffer) {}

    @Override
    default void stateChanging(IFileBuffer buffer) {}

    @Override
    default void dirtyStateChanged(IFileBuffer buffer, boolean dirty) {}

    @Override
    default void stateValidationChanged(IFileBuffer buffer, boolean validated) {}

    @Override
    default void underlyingFileMoved(IFileBuffer buffer, IPath path) {}

    @Override
    default void underlyingFileDeleted(IFileBuffer buffer) {}

    @Override
    default void stateChangeFailed(IFileBuffer buffer) {}
}
