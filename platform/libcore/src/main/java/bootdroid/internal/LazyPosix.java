package bootdroid.internal;

import jnr.ffi.LibraryLoader;
import jnr.ffi.LibraryOption;
import jnr.posix.Crypt;
import jnr.posix.LibC;
import jnr.posix.LibCProvider;
import jnr.posix.LinuxLibC;
import jnr.posix.POSIX;
import jnr.posix.POSIXFactory;
import jnr.posix.POSIXHandler;
import jnr.posix.util.DefaultPOSIXHandler;
import jnr.posix.util.Platform;

import org.jspecify.annotations.Nullable;

import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.Map;

/**
 * JNR-POSIX's native implementation, with each function bound at its first call. Its own factory
 * binds all of them at once, which takes a fifth of a VM's start, and a device calls few of them.
 */
final class LazyPosix implements LibCProvider {
    private final LibC mLibC;

    private LazyPosix() throws ReflectiveOperationException {
        // JNR's handler binds whichever method it is given, so a small interface's will do.
        Object small = load(Linux.class);
        mLibC =
                Proxy.isProxyClass(small.getClass())
                        ? ReadyProxy.of(BoundLibC.class, Proxy.getInvocationHandler(small))
                        : load(LinuxLibC.class);
    }

    private static <T> T load(Class<T> functions) throws ReflectiveOperationException {
        LibraryLoader<T> loader = LibraryLoader.create(functions);
        Method options = POSIXFactory.class.getDeclaredMethod("options");
        options.setAccessible(true);
        for (Map.Entry<?, ?> option : ((Map<?, ?>) options.invoke(null)).entrySet()) {
            loader.option((LibraryOption) option.getKey(), option.getValue());
        }
        return loader.searchDefault().load(POSIXFactory.STANDARD_C_LIBRARY_NAME);
    }

    static POSIX create() {
        // The factory's other methods fall back, in silence, to an imitation in Java.
        if (!Platform.IS_LINUX) return POSIXFactory.getNativePOSIX();
        try {
            Constructor<?> linux =
                    Class.forName("jnr.posix.LinuxPOSIX")
                            .getDeclaredConstructor(LibCProvider.class, POSIXHandler.class);
            linux.setAccessible(true);
            return (POSIX) linux.newInstance(new LazyPosix(), new DefaultPOSIXHandler());
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("cannot bind JNR-POSIX", e);
        }
    }

    @Override
    public LibC getLibC() {
        return mLibC;
    }

    /** Nothing here hashes a password. */
    @Override
    public @Nullable Crypt getCrypt() {
        return null;
    }
}
