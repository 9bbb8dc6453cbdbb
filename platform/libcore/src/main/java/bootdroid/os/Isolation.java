package bootdroid.os;

import static bootdroid.internal.Native.LINUX;
import static bootdroid.internal.Native.POSIX;
import static bootdroid.internal.Native.check;

import static java.nio.charset.StandardCharsets.UTF_8;

import android.system.ErrnoException;

import bootdroid.internal.Structs.CapabilityHeader;
import bootdroid.internal.Structs.CapabilitySets;

import jnr.ffi.LibraryLoader;
import jnr.ffi.Pointer;
import jnr.ffi.annotations.In;

import org.jspecify.annotations.Nullable;

import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;

/**
 * What changes under {@code boot --isolate}: the device has user, pid and mount namespaces of its
 * own, and Android's uids, groups, capabilities and file owners are the kernel's. Otherwise these
 * methods do nothing.
 */
public final class Isolation {
    /** How many ids the namespace has for Android, from 0. */
    public static final int ID_COUNT = 65536;

    /** The host's user and group, as the namespace sees them. No process has this id. */
    public static final int HOST_ID = ID_COUNT;

    /** Set in an isolated device, to the pid that the host knows init by. */
    public static final String HOST_PID_PROPERTY = Vm.SETTING_PREFIX + "hostpid";

    private static final int PR_SET_DUMPABLE = 4;
    private static final int PR_SET_KEEPCAPS = 8;
    private static final int PR_CAPBSET_DROP = 24;
    private static final int CAPABILITY_VERSION_3 = 0x20080522;

    private Isolation() {}

    public static boolean isOn() {
        return System.getProperty(HOST_PID_PROPERTY) != null;
    }

    /**
     * Gives up root. Ids change for the whole process, but capabilities stay only with the calling
     * thread and those that it starts.
     */
    public static void become(Identity identity, long capabilities) throws IOException {
        if (!isOn() || POSIX.geteuid() != AndroidIds.ROOT) return;
        try {
            setIds(identity);
            if (identity.uid() != AndroidIds.ROOT) keepOnly(capabilities);
        } catch (ErrnoException e) {
            throw e.rethrowAsIOException();
        }
    }

    private static void keepOnly(long capabilities) throws ErrnoException {
        CapabilityHeader headerLayout = new CapabilityHeader();
        Pointer header = headerLayout.allocate(1);
        headerLayout.version.set(header, CAPABILITY_VERSION_3);
        CapabilitySets layout = new CapabilitySets();
        Pointer halves = layout.allocate(2);
        for (int i = 0; i < 2; i++) {
            int half = (int) (capabilities >>> (Integer.SIZE * i));
            layout.effective.set(layout.element(halves, i), half);
            layout.permitted.set(layout.element(halves, i), half);
        }
        check("capset", LINUX.capset(header, halves));
    }

    /** Lets root act as another user and group, or with 0 as itself again. */
    public static void setEffectiveId(int id) {
        if (!isOn() || POSIX.getuid() != AndroidIds.ROOT) return;
        try {
            check("seteuid", POSIX.seteuid(AndroidIds.ROOT));
            check("setegid", POSIX.setegid(id));
            check("seteuid", POSIX.seteuid(id));
            check("prctl", LINUX.prctl(PR_SET_DUMPABLE, 1, 0, 0, 0));
        } catch (ErrnoException e) {
            throw new IllegalStateException("cannot act as uid " + id, e);
        }
    }

    static void setIds(Identity identity) throws ErrnoException {
        int uid = identity.uid();
        int gid = identity.gid();
        if (uid != AndroidIds.ROOT) {
            // With no bounding set, no exec can bring a capability back. The last one ends the
            // loop.
            int capability = 0;
            while (LINUX.prctl(PR_CAPBSET_DROP, capability, 0, 0, 0) == 0) capability++;
            check("prctl", LINUX.prctl(PR_SET_KEEPCAPS, 1, 0, 0, 0));
        }
        int[] groups = identity.groups().stream().mapToInt(Integer::intValue).toArray();
        check("setgroups", LINUX.setgroups(groups.length, groups));
        check("setgid", POSIX.setgid(gid));
        check("setuid", POSIX.setuid(uid));
        // Or its files in /proc would stay root's.
        check("prctl", LINUX.prctl(PR_SET_DUMPABLE, 1, 0, 0, 0));
    }

    /** Who the kernel says that a process is, or null if there is none. */
    static @Nullable Identity identityOf(int pid) {
        List<String> ids = new ArrayList<>();
        try (InputStream in = new FileInputStream("/proc/" + pid + "/status")) {
            for (String line : new String(in.readAllBytes(), UTF_8).split("\n")) {
                List<String> words = List.of(line.split("\\s+"));
                if (line.startsWith("Uid:") || line.startsWith("Gid:")) ids.add(words.get(1));
                if (line.startsWith("Groups:")) ids.addAll(words.subList(1, words.size()));
            }
            return Identity.parse(String.join(",", ids));
        } catch (IOException ended) {
            return null;
        }
    }

    /**
     * Functions of the C library.
     *
     * @deprecated Nothing here uses these.
     */
    @Deprecated
    public interface Calls {
        Calls C = LibraryLoader.create(Calls.class).load("c");

        int geteuid();

        int setgroups(long count, @In int[] groups);

        int setresgid(int real, int effective, int saved);

        int setresuid(int real, int effective, int saved);

        int capset(int[] header, @In int[] sets);

        int mount(String source, String target, String type, long flags, String options);

        int chdir(String path);
    }
}
