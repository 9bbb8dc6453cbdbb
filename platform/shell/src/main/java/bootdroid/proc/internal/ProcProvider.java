package bootdroid.proc.internal;

import org.jspecify.annotations.Nullable;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.AccessMode;
import java.nio.file.CopyOption;
import java.nio.file.DirectoryStream;
import java.nio.file.FileStore;
import java.nio.file.FileSystem;
import java.nio.file.FileSystemException;
import java.nio.file.LinkOption;
import java.nio.file.NotDirectoryException;
import java.nio.file.NotLinkException;
import java.nio.file.OpenOption;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileAttribute;
import java.nio.file.attribute.FileAttributeView;
import java.nio.file.spi.FileSystemProvider;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Answers {@code Files} from the {@link ProcTree}, and refuses every change. It follows no symlink:
 * {@link Mounts} has done that.
 */
final class ProcProvider extends FileSystemProvider {
    private static IOException readOnly(Path path) {
        return new FileSystemException(path.toString(), null, "Read-only file system");
    }

    @Override
    public InputStream newInputStream(Path path, OpenOption... options) throws IOException {
        ProcNode node = ProcTree.find(path);
        if (node.isDirectory()) {
            throw new FileSystemException(path.toString(), null, "Is a directory");
        }
        return new ByteArrayInputStream(node.read());
    }

    @Override
    public Path readSymbolicLink(Path link) throws IOException {
        ProcNode node = ProcTree.find(link);
        if (!node.isSymbolicLink()) throw new NotLinkException(link.toString());
        return new ProcPath(Path.of(node.text().get()));
    }

    @Override
    public DirectoryStream<Path> newDirectoryStream(
            Path directory, DirectoryStream.Filter<? super Path> filter) throws IOException {
        ProcNode node = ProcTree.find(directory);
        if (!node.isDirectory()) throw new NotDirectoryException(directory.toString());
        List<Path> entries = new ArrayList<>();
        for (String name : node.text().get().lines().toList()) {
            if (filter.accept(directory.resolve(name))) entries.add(directory.resolve(name));
        }
        return new DirectoryStream<>() {
            @Override
            public Iterator<Path> iterator() {
                return entries.iterator();
            }

            @Override
            public void close() {}
        };
    }

    @Override
    public void checkAccess(Path path, AccessMode... modes) throws IOException {
        ProcNode node = ProcTree.find(path);
        for (AccessMode mode : modes) {
            if (mode == AccessMode.WRITE) throw readOnly(path);
            if (mode == AccessMode.EXECUTE && !node.isDirectory()) {
                throw new AccessDeniedException(path.toString());
            }
        }
    }

    @Override
    public <A extends BasicFileAttributes> A readAttributes(
            Path path, Class<A> type, LinkOption... options) throws IOException {
        if (type != BasicFileAttributes.class) throw new UnsupportedOperationException();
        return type.cast(ProcTree.find(path));
    }

    @Override
    public Map<String, Object> readAttributes(Path path, String names, LinkOption... options)
            throws IOException {
        ProcNode node = ProcTree.find(path);
        return Map.of(
                "mode",
                node.mode(),
                "uid",
                node.owner().uid(),
                "gid",
                node.owner().gid(),
                "size",
                node.size(),
                "lastModifiedTime",
                node.lastModifiedTime());
    }

    @Override
    public <V extends FileAttributeView> @Nullable V getFileAttributeView(
            Path path, Class<V> type, LinkOption... options) {
        return null;
    }

    @Override
    public boolean isSameFile(Path path, Path other) {
        return path.equals(other);
    }

    @Override
    public boolean isHidden(Path path) {
        return false;
    }

    /** Reads go through {@link #newInputStream}, so this is asked only for a write. */
    @Override
    public SeekableByteChannel newByteChannel(
            Path path, Set<? extends OpenOption> options, FileAttribute<?>... attributes)
            throws IOException {
        throw readOnly(path);
    }

    @Override
    public void createDirectory(Path directory, FileAttribute<?>... attributes) throws IOException {
        throw readOnly(directory);
    }

    @Override
    public void createSymbolicLink(Path link, Path target, FileAttribute<?>... attributes)
            throws IOException {
        throw readOnly(link);
    }

    @Override
    public void delete(Path path) throws IOException {
        throw readOnly(path);
    }

    @Override
    public void copy(Path from, Path to, CopyOption... options) throws IOException {
        throw readOnly(to);
    }

    @Override
    public void move(Path from, Path to, CopyOption... options) throws IOException {
        throw readOnly(to);
    }

    @Override
    public void setAttribute(Path path, String name, Object value, LinkOption... options)
            throws IOException {
        throw readOnly(path);
    }

    @Override
    public String getScheme() {
        return "proc";
    }

    @Override
    public FileSystem newFileSystem(URI uri, Map<String, ?> environment) {
        throw new UnsupportedOperationException();
    }

    @Override
    public FileSystem getFileSystem(URI uri) {
        throw new UnsupportedOperationException();
    }

    @Override
    public Path getPath(URI uri) {
        throw new UnsupportedOperationException();
    }

    @Override
    public FileStore getFileStore(Path path) {
        throw new UnsupportedOperationException();
    }
}
