package dalvik.system;

import bootdroid.os.DevicePaths;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URL;
import java.net.URLClassLoader;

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
        super(new URL[0], parent);
        try {
            for (String path : dexPath.split(":")) {
                if (!path.isEmpty()) addURL(DevicePaths.resolve(path).toUri().toURL());
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
