package dalvik.system;

import bootdroid.Differs;
import bootdroid.apk.internal.AppClasses;
import bootdroid.apk.internal.HostPaths;
import bootdroid.apk.internal.UncalledCallbacks;

import org.jspecify.annotations.Nullable;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.security.CodeSigner;
import java.security.CodeSource;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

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

    private final AppClasses mAppClasses;
    private final Map<Path, CodeSource> mSources = new HashMap<>();

    /** The system's own jars use nothing that is not ported, so they need no check. */
    private final boolean mOfSystem;

    /** {@code dexPath} is a list of device paths, separated by colons. */
    @SuppressWarnings("this-escape") // addURL only adds to a list.
    public PathClassLoader(String dexPath, ClassLoader parent) {
        super(new URL[0], parent);
        List<Path> jars = new ArrayList<>();
        boolean ofSystem = true;
        for (String path : dexPath.split(":")) {
            if (path.isEmpty()) continue;
            Path jar = HostPaths.fileOf(path).toPath();
            URL url = urlOf(jar);
            super.addURL(url);
            mSources.put(jar, new CodeSource(url, (CodeSigner[]) null));
            jars.add(jar);
            ofSystem &= path.startsWith("/system/framework/");
        }
        mOfSystem = ofSystem;
        mAppClasses = new AppClasses(jars, parent);
    }

    @Override
    protected Class<?> findClass(String name) throws ClassNotFoundException {
        try {
            String file = name.replace('.', '/');
            AppClasses.Found found = mOfSystem ? mAppClasses.read(file) : mAppClasses.find(file);
            if (found == null) return super.findClass(name);
            CodeSource source = mSources.get(found.jar());
            Class<?> type = defineClass(name, found.bytes(), 0, found.bytes().length, source);
            if (!mOfSystem) UncalledCallbacks.warn(type, found.bytes());
            return type;
        } catch (IOException e) {
            throw new ClassNotFoundException(name, e);
        }
    }

    @Override
    @Differs("URLClassLoader's")
    public void close() throws IOException {
        mAppClasses.close();
        super.close();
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

    private static URL urlOf(Path jar) {
        try {
            return jar.toUri().toURL();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
