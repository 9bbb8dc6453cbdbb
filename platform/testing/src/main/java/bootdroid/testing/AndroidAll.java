package bootdroid.testing;

import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.Objects;

/** Android 6.0.1's own compiled classes, to compare ours with. They share no class with ours. */
public final class AndroidAll {
    private static final ClassLoader LOADER = newLoader();

    private AndroidAll() {}

    public static Path jar() {
        String jar = System.getProperty("android-all.jar");
        return Path.of(Objects.requireNonNull(jar, "Maven sets -Dandroid-all.jar"));
    }

    public static ClassLoader loader() {
        return LOADER;
    }

    public static Class<?> load(String name) throws ClassNotFoundException {
        return Class.forName(name, false, LOADER);
    }

    private static ClassLoader newLoader() {
        try {
            URL[] urls = {jar().toUri().toURL()};
            return new URLClassLoader(urls, ClassLoader.getPlatformClassLoader());
        } catch (MalformedURLException e) {
            throw new IllegalStateException(e);
        }
    }
}
