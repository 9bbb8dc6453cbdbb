package dalvik.system;

import bootdroid.os.DevicePaths;

import org.jspecify.annotations.Nullable;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.ArrayList;
import java.util.List;

/**
 * Loads the classes of an app or of system_server, which zygote has never seen. Android's reads dex
 * files; this one reads JVM classes from jars and APKs.
 *
 * <p>The boot class path has libraries that apps bundle too. Android hides its own by renaming
 * their packages. Here they keep their names, and for those alone an app's copy comes before the
 * parent's.
 */
public class PathClassLoader extends URLClassLoader {
    private static final List<String> LIBRARIES =
            List.of(
                    "com/google/common/",
                    "com/google/thirdparty/",
                    "com/kenai/",
                    "com/kohlschutter/",
                    "jnr/",
                    "org/newsclub/",
                    "org/objectweb/asm/");

    static {
        registerAsParallelCapable();
    }

    /** {@code dexPath} is a list of device paths, separated by colons. */
    public PathClassLoader(String dexPath, ClassLoader parent) {
        super(urlsOf(dexPath), parent);
    }

    @Override
    protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
        if (ownCopyOf(name.replace('.', '/') + ".class") == null) {
            return super.loadClass(name, resolve);
        }
        synchronized (getClassLoadingLock(name)) {
            Class<?> loaded = findLoadedClass(name);
            return loaded != null ? loaded : findClass(name);
        }
    }

    @Override
    public @Nullable URL getResource(String name) {
        URL own = ownCopyOf(name);
        return own != null ? own : super.getResource(name);
    }

    private @Nullable URL ownCopyOf(String file) {
        for (String library : LIBRARIES) {
            if (file.startsWith(library)) return findResource(file);
        }
        return null;
    }

    private static URL[] urlsOf(String dexPath) {
        try {
            List<URL> urls = new ArrayList<>();
            for (String path : dexPath.split(":")) {
                if (!path.isEmpty()) urls.add(DevicePaths.resolve(path).toUri().toURL());
            }
            return urls.toArray(new URL[0]);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
