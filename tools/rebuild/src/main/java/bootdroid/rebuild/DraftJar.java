package bootdroid.rebuild;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.nio.file.StandardCopyOption.REPLACE_EXISTING;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.DirectoryStream;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Changes a copy of a jar, so that a command which is running from the jar is not disturbed. */
final class DraftJar {
    private final Path mJar;
    private final Path mDraft;
    private final FileSystem mEntries;
    private boolean mChanged;

    DraftJar(Path jar, Path drafts) throws IOException {
        mJar = jar;
        mDraft = Files.copy(jar, drafts.resolve(jar.getFileName()), REPLACE_EXISTING);
        mEntries = FileSystems.newFileSystem(mDraft);
    }

    boolean has(String entry) {
        return Files.isRegularFile(mEntries.getPath(entry));
    }

    void put(String entry, byte[] content) throws IOException {
        Path file = mEntries.getPath(entry);
        if (has(entry) && Arrays.equals(Files.readAllBytes(file), content)) return;
        Files.write(file, content);
        mChanged = true;
    }

    /** Replaces all that came of the sources, which are named from the top of their packages. */
    void replaceClasses(List<String> sources, Map<String, byte[]> classes)
            throws IOException, NeedsMaven {
        Map<String, byte[]> old = new HashMap<>();
        for (String source : sources) old.putAll(classesOf(mEntries.getPath("./" + source)));
        if (!outlines(old).equals(outlines(classes))) {
            throw new NeedsMaven("a declaration has changed");
        }
        for (String entry : old.keySet()) {
            if (classes.containsKey(entry)) continue;
            Files.delete(mEntries.getPath(entry));
            mChanged = true;
        }
        for (Map.Entry<String, byte[]> file : classes.entrySet()) {
            put(file.getKey(), file.getValue());
        }
    }

    /** A jar that is the same keeps its time, and so does not outdate the boot image. */
    void commit() throws IOException {
        mEntries.close();
        if (mChanged) Files.move(mDraft, mJar, ATOMIC_MOVE);
    }

    private static Map<String, byte[]> classesOf(Path source) throws IOException {
        Map<String, byte[]> classes = new HashMap<>();
        try (DirectoryStream<Path> files =
                Files.newDirectoryStream(source.resolveSibling("."), "*.class")) {
            for (Path file : files) {
                byte[] bytes = Files.readAllBytes(file);
                if (ClassFile.read(bytes).sourceFile().equals(source.getFileName().toString())) {
                    classes.put(file.normalize().toString(), bytes);
                }
            }
        }
        return classes;
    }

    private static Map<String, ByteBuffer> outlines(Map<String, byte[]> classes) {
        Map<String, ByteBuffer> outlines = new HashMap<>();
        for (Map.Entry<String, byte[]> entry : classes.entrySet()) {
            ClassFile file = ClassFile.read(entry.getValue());
            if (!file.isLocal()) outlines.put(entry.getKey(), file.outline());
        }
        return outlines;
    }
}
