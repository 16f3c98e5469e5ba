package org.wsn.cli.lsp;

import com.google.inject.Singleton;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.emf.common.util.URI;
import org.eclipse.xtext.ide.server.UriExtensions;

/**
 * Xtext knows a language by a file's extension, but an editor may send any document. So each other one gets a second
 * name with that extension: in its own folder, where its raster is, or else in one that does not exist.
 */
@Singleton
final class DocumentUris extends UriExtensions {
    private final Map<URI, String> given = new ConcurrentHashMap<>();

    @Override
    public URI toUri(String name) {
        boolean file = name.startsWith("file:");
        if (file && name.endsWith(".wsn")) {
            return super.toUri(name);
        }
        URI alias = super.toUri(
                (file ? name : "unsaved:/" + HexFormat.of().formatHex(name.getBytes(StandardCharsets.UTF_8)))
                        + ".open.wsn");
        given.put(alias, name);
        return alias;
    }

    @Override
    public String toUriString(URI uri) {
        return given.getOrDefault(uri, super.toUriString(uri));
    }
}
