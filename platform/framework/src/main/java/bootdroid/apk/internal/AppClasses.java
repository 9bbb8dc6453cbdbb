package bootdroid.apk.internal;

import org.jspecify.annotations.Nullable;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** Reads the classes of an app's jars for its class loader, and makes each fit to be defined. */
public final class AppClasses {
    /** A class, and the jar that it is from. */
    @SuppressWarnings("ArrayRecordComponent") // It is never compared.
    public record Found(byte[] bytes, Path jar) {}

    private final Map<Path, ZipFile> mJars = new LinkedHashMap<>();
    private final @Nullable ClassLoader mPlatform;
    private final Map<String, Boolean> mMissing = new HashMap<>();

    /** Passes over what is no zip, such as a directory. */
    public AppClasses(List<Path> jars, @Nullable ClassLoader platform) {
        mPlatform = platform;
        for (Path jar : jars) {
            try {
                if (!mJars.containsKey(jar)) mJars.put(jar, new ZipFile(jar.toFile()));
            } catch (IOException notAZip) {
                // URLClassLoader has its own say about it.
            }
        }
    }

    /** Takes a name as in a class file. Returns null if the jars have no such class. */
    public @Nullable Found find(String name) throws IOException {
        Found found = read(name);
        if (found == null) return null;
        try {
            ClassFile file = new ClassFile(found.bytes());
            for (String type : file.types()) {
                if (isMissing(type)) {
                    return new Found(MissingClassEraser.erase(file, this::isMissing), found.jar());
                }
            }
        } catch (RuntimeException damagedOrTooNew) {
            // The VM's own error says more.
        }
        return found;
    }

    public void close() throws IOException {
        for (ZipFile jar : mJars.values()) jar.close();
    }

    /** As {@link #find}, but leaves the class as it is. */
    public @Nullable Found read(String name) throws IOException {
        for (Map.Entry<Path, ZipFile> jar : mJars.entrySet()) {
            ZipEntry entry = jar.getValue().getEntry(name + ".class");
            if (entry == null) continue;
            try (InputStream in = jar.getValue().getInputStream(entry)) {
                return new Found(in.readAllBytes(), jar.getKey());
            }
        }
        return null;
    }

    /**
     * Whether the class, or one that it descends from, is nowhere. No class of the app is loaded.
     */
    private synchronized boolean isMissing(String name) {
        if (name.startsWith("java/")) return false;
        Boolean known = mMissing.putIfAbsent(name, false); // That ends a circle of parents.
        if (known != null) return known;
        boolean missing = false;
        try {
            Found own = read(name);
            if (own == null) {
                Class.forName(name.replace('/', '.'), false, mPlatform);
            } else {
                for (String parent : new ClassFile(own.bytes()).parents()) {
                    missing |= isMissing(parent);
                }
            }
        } catch (ClassNotFoundException | LinkageError | IOException | RuntimeException e) {
            missing = true;
        }
        mMissing.put(name, missing);
        return missing;
    }
}
