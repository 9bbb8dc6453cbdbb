package bootdroid.os;

import static java.nio.charset.StandardCharsets.UTF_8;

import android.system.Os;

import jnr.ffi.Pointer;
import jnr.ffi.Runtime;

import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.Objects;

/** Names this process in the host's {@code ps} as Android does: by writing over its argv. */
public final class ProcessName {
    private static final int STAT_ARG_START = 48;
    private static final int STAT_ARG_END = 49;
    private static final int MAX_COMM = 15;

    private ProcessName() {}

    public static void set(String name) {
        byte[] bytes = name.getBytes(UTF_8);
        ProcessStat self = Objects.requireNonNull(ProcessStat.of(Os.getpid()));
        long start = self.field(STAT_ARG_START);
        int room = (int) (self.field(STAT_ARG_END) - start) - 1;
        Pointer.wrap(Runtime.getSystemRuntime(), start).put(0, Arrays.copyOf(bytes, room), 0, room);

        // top shows this shorter name. The end of a package name says more than its start.
        try (OutputStream comm = new FileOutputStream("/proc/self/comm")) {
            int from = name.startsWith("/") ? name.lastIndexOf('/') + 1 : 0;
            from = Math.max(from, bytes.length - MAX_COMM);
            comm.write(bytes, from, bytes.length - from);
        } catch (IOException e) {
            // Some sandboxes mount /proc read-only. ps has the name already.
        }
    }
}
