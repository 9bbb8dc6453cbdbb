package bootdroid.debug;

import android.Manifest;
import android.os.Binder;
import android.os.ServiceManager;

import bootdroid.security.Permissions;

import java.io.FileDescriptor;
import java.io.PrintWriter;
import java.util.List;
import java.util.function.BiConsumer;

/** A service that only answers {@code dumpsys}. */
public final class DumpBinder extends Binder {
    private final BiConsumer<PrintWriter, List<String>> mDump;

    private DumpBinder(BiConsumer<PrintWriter, List<String>> dump) {
        mDump = dump;
    }

    /**
     * {@code dump} gets the arguments. It runs for a caller with DUMP, under this process's own
     * identity.
     */
    public static void publish(String name, BiConsumer<PrintWriter, List<String>> dump) {
        ServiceManager.addService(name, new DumpBinder(dump));
    }

    @Override
    protected void dump(FileDescriptor fd, PrintWriter out, String[] args) {
        Permissions.enforce(Manifest.permission.DUMP);
        long caller = clearCallingIdentity();
        try {
            mDump.accept(out, List.of(args));
        } finally {
            restoreCallingIdentity(caller);
        }
    }
}
