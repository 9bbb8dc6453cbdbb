package bootdroid.proc.internal;

import org.jspecify.annotations.Nullable;

import java.net.URI;
import java.nio.file.FileSystem;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.WatchEvent;
import java.nio.file.WatchKey;
import java.nio.file.WatchService;

/** A path in the device's {@code /proc}. {@code names} lends its syntax, and is never opened. */
record ProcPath(Path names) implements Path {
    static Path top() {
        return new ProcPath(Path.of("/proc"));
    }

    private static Path namesOf(Path path) {
        return path instanceof ProcPath proc ? proc.names : path;
    }

    @Override
    public FileSystem getFileSystem() {
        return ProcFileSystem.INSTANCE;
    }

    @Override
    public boolean isAbsolute() {
        return names.isAbsolute();
    }

    @Override
    public @Nullable Path getRoot() {
        return isAbsolute() ? new ProcPath(Path.of("/")) : null;
    }

    @Override
    public @Nullable Path getFileName() {
        return getNameCount() == 0 ? null : getName(getNameCount() - 1);
    }

    @Override
    public @Nullable Path getParent() {
        Path parent = names.getParent();
        return parent == null ? null : new ProcPath(parent);
    }

    @Override
    public int getNameCount() {
        return names.getNameCount();
    }

    @Override
    public Path getName(int index) {
        return new ProcPath(names.getName(index));
    }

    @Override
    public Path subpath(int begin, int end) {
        return new ProcPath(names.subpath(begin, end));
    }

    @Override
    public boolean startsWith(Path other) {
        return other instanceof ProcPath proc && names.startsWith(proc.names);
    }

    @Override
    public boolean endsWith(Path other) {
        return other instanceof ProcPath proc && names.endsWith(proc.names);
    }

    @Override
    public Path normalize() {
        return new ProcPath(names.normalize());
    }

    @Override
    public Path resolve(Path other) {
        return new ProcPath(names.resolve(namesOf(other)));
    }

    @Override
    public Path relativize(Path other) {
        return new ProcPath(names.relativize(namesOf(other)));
    }

    @Override
    public URI toUri() {
        throw new UnsupportedOperationException();
    }

    @Override
    public Path toAbsolutePath() {
        return top().resolve(this);
    }

    @Override
    public Path toRealPath(LinkOption... options) {
        throw new UnsupportedOperationException();
    }

    @Override
    public WatchKey register(
            WatchService watcher, WatchEvent.Kind<?>[] events, WatchEvent.Modifier... modifiers) {
        throw new UnsupportedOperationException();
    }

    @Override
    public int compareTo(Path other) {
        return names.compareTo(namesOf(other));
    }

    @Override
    public String toString() {
        return names.toString();
    }
}
