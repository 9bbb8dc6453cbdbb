package bootdroid.os;

import static android.system.OsConstants.O_NONBLOCK;

import android.system.ErrnoException;
import android.system.Os;

import java.io.FileDescriptor;
import java.io.IOException;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.List;

/** Turns a signal into a readable descriptor, so that one poll loop can wait for it as well. */
public final class SignalPipe {
    private static final List<SignalPipe> sOpen = new ArrayList<>();

    private final String mName;
    private final Object mPrevious;
    private final FileDescriptor[] mPipe;

    /** Catches the signal of this name, such as {@code CHLD}, in this process only. */
    public static SignalPipe open(String name) throws IOException {
        try {
            SignalPipe pipe = new SignalPipe(name, Os.pipe2(O_NONBLOCK));
            sOpen.add(pipe);
            return pipe;
        } catch (ErrnoException e) {
            throw e.rethrowAsIOException();
        }
    }

    private SignalPipe(String name, FileDescriptor[] pipe) {
        mName = name;
        mPipe = pipe;
        InvocationHandler wakeReader =
                (proxy, method, args) -> {
                    notifyReader(pipe[1]);
                    return null;
                };
        mPrevious =
                handle(
                        name,
                        Proxy.newProxyInstance(
                                SignalPipe.class.getClassLoader(),
                                new Class<?>[] {jdkClass("SignalHandler")},
                                wakeReader));
    }

    /** The descriptor to poll. */
    public FileDescriptor fd() {
        return mPipe[0];
    }

    /** Returns whether the signal has come since the last call. */
    public boolean drain() {
        try {
            return Os.read(mPipe[0], new byte[4096], 0, 4096) > 0;
        } catch (ErrnoException empty) {
            return false;
        }
    }

    static List<FileDescriptor> descriptors() {
        List<FileDescriptor> fds = new ArrayList<>();
        for (SignalPipe pipe : sOpen) fds.addAll(List.of(pipe.mPipe));
        return fds;
    }

    /** A child must not report its own signals to its parent's loop. */
    static void closeAll() {
        for (SignalPipe pipe : sOpen) {
            handle(pipe.mName, pipe.mPrevious);
            Descriptors.closeQuietly(pipe.mPipe);
        }
        sOpen.clear();
    }

    /** By reflection, because javac warns of sun.misc.Signal, the JDK's only way to catch one. */
    private static Object handle(String name, Object handler) {
        Class<?> signal = jdkClass("Signal");
        try {
            return signal.getMethod("handle", signal, jdkClass("SignalHandler"))
                    .invoke(null, signal.getConstructor(String.class).newInstance(name), handler);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("cannot catch SIG" + name, e);
        }
    }

    private static Class<?> jdkClass(String name) {
        try {
            return Class.forName("sun.misc." + name);
        } catch (ClassNotFoundException e) {
            throw new LinkageError("this JDK lacks the module jdk.unsupported", e);
        }
    }

    private static void notifyReader(FileDescriptor fd) {
        try {
            Os.write(fd, new byte[1], 0, 1);
        } catch (ErrnoException full) {
            // A full pipe wakes the reader as well as one more byte would.
        }
    }
}
