package bootdroid.trace.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import android.system.Os;

import bootdroid.property.PropertyMessage;

import org.jspecify.annotations.Nullable;

import java.lang.reflect.Method;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.zip.CRC32;

/**
 * What instrumented code calls to say what was sent: values, socket requests and Binder's names.
 */
public final class Hooks {
    /** {@code Transaction.ONEWAY}. */
    private static final int ONEWAY = 2;

    private static final AtomicInteger sOnewayCalls = new AtomicInteger();

    private Hooks() {}

    public static void argument(@Nullable Object value, String name) {
        Journal journal = Journal.own();
        if (journal.isRecording()) journal.argument(name, Describer.describe(value));
    }

    public static void result(@Nullable Object value) {
        Journal journal = Journal.own();
        if (journal.isRecording()) journal.write('R', Describer.describe(value));
    }

    /**
     * Returns the chain for a new transaction. No receiver reads a one-way call's, so there it can
     * carry a serial number, which tells the call from all others like it.
     */
    public static long chainOf(int kind, long chain) {
        if (kind != ONEWAY || chain != 0) return chain;
        return (long) Os.getpid() << 32 | Integer.toUnsignedLong(sOnewayCalls.incrementAndGet());
    }

    public static void beginSection(@Nullable String name) {
        Journal.own()
                .beginSection(
                        "android.os.Trace#" + String.valueOf(name).replaceAll("[#.]", "_") + " 0");
    }

    public static void endSection() {
        Journal.own().endSection();
    }

    /** A stub that works by reflection has looked its method up. */
    public static void methodFound(@Nullable Method method) {
        if (method != null) nameTransaction(method.getDeclaringClass().getName(), method.getName());
    }

    /** Any other stub is known by the interface that it checks. */
    public static void interfaceChecked(@Nullable String name) {
        Integer code = Journal.own().unnamedCode;
        if (name != null && code != null) nameTransaction(name, Constants.methodOf(name, code));
    }

    private static void nameTransaction(String type, String method) {
        Journal journal = Journal.own();
        if (journal.unnamedCode == null) return;
        journal.unnamedCode = null;
        journal.write(
                'I', Describer.describe(type).replace(' ', '_') + " " + Describer.describe(method));
    }

    public static void sendRequest(Object request, String socket) {
        mark('s', request, socket);
    }

    /**
     * For a method that returns the request to the one that serves it, or null if none has come.
     */
    public static void readRequest(@Nullable Object request, String socket) {
        if (request != null) mark('f', request, socket);
    }

    /** For a method that is given the request, and serves it. */
    public static void serveRequest(Object request, String socket) {
        mark('n', request, socket);
    }

    /**
     * These protocols have no room for a number, so both ends know a request by all of its text.
     */
    private static void mark(char kind, Object request, String socket) {
        String text = textOf(request).strip();
        CRC32 sum = new CRC32();
        sum.update(text.getBytes(UTF_8));
        String key = "socket " + socket + ":" + sum.getValue();
        Journal.own().write(kind, kind == 's' ? key : key + " " + Describer.describe(text));
    }

    private static String textOf(Object request) {
        if (request instanceof PropertyMessage set) return set.name() + "=" + set.value();
        if (request instanceof String[] words) return String.join(" ", words);
        if (request instanceof List<?> words) return String.join(" ", words.toArray(new String[0]));
        return String.valueOf(request);
    }
}
