package bootdroid.os;

import static android.system.OsConstants.O_NONBLOCK;

import static bootdroid.internal.Native.POSIX;

import android.system.ErrnoException;
import android.system.Os;

import java.io.FileDescriptor;
import java.io.IOException;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.List;

/** Turns a signal into a readable descriptor, so that one poll loop can wait for it as well. */
public final class SignalPipe {
    private static final int DRAIN_SIZE = 128;
    private static final List<SignalPipe> sOpen = new ArrayList<>();

    // By reflection, because javac warns of sun.misc.Signal, the JDK's only way to catch one.
    private static final Class<?> SIGNAL = jdkClass("Signal");
    private static final Class<?> HANDLER = jdkClass("SignalHandler");

    private final Object mSignal;
    private final Method mHandle;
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
        try {
            mSignal = SIGNAL.getConstructor(String.class).newInstance(name);
            mHandle = SIGNAL.getMethod("handle", SIGNAL, HANDLER);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("cannot catch SIG" + name, e);
        }
        mPipe = pipe;
        InvocationHandler wakeReader =
                (proxy, method, args) -> {
                    notifyReader(pipe[1]);
                    return null;
                };
        mPrevious =
                handle(
                        Proxy.newProxyInstance(
                                SignalPipe.class.getClassLoader(),
                                new Class<?>[] {HANDLER},
                                wakeReader));
    }

    /** The descriptor to poll. */
    public FileDescriptor fd() {
        return mPipe[0];
    }

    /** Returns whether the signal has come since the last call. */
    public boolean drain() {
        // Not Os.read: the pipe is empty at most calls, and an exception is slow.
        return POSIX.read(Descriptors.number(mPipe[0]), new byte[DRAIN_SIZE], DRAIN_SIZE) > 0;
    }

    static List<FileDescriptor> descriptors() {
        List<FileDescriptor> fds = new ArrayList<>();
        for (SignalPipe pipe : sOpen) fds.addAll(List.of(pipe.mPipe));
        return fds;
    }

    /** A child must not report its own signals to its parent's loop. */
    static void closeAll() {
        for (SignalPipe pipe : sOpen) {
            pipe.handle(pipe.mPrevious);
            Descriptors.closeQuietly(pipe.mPipe);
        }
        sOpen.clear();
    }

    /** Returns the handler that this one replaces. */
    private Object handle(Object handler) {
        try {
            return mHandle.invoke(null, mSignal, handler);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("cannot catch " + mSignal, e);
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
