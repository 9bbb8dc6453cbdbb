package dalvik.system;

import bootdroid.os.DevicePaths;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.ArrayList;
import java.util.List;

/**
 * Loads the classes of an app or of system_server, which zygote has never seen. Android's reads dex
 * files; this one reads JVM classes from jars and APKs.
 */
public class PathClassLoader extends URLClassLoader {
    static {
        registerAsParallelCapable();
    }

    /** {@code dexPath} is a list of device paths, separated by colons. */
    public PathClassLoader(String dexPath, ClassLoader parent) {
        super(urlsOf(dexPath), parent);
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
