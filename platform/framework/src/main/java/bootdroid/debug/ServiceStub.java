package bootdroid.debug;

import android.Manifest;

import bootdroid.binder.AidlStub;
import bootdroid.security.Permissions;

import java.io.FileDescriptor;
import java.io.PrintWriter;
import java.util.List;

/**
 * The Binder object of a system service: an {@link AidlStub} whose state only a caller with DUMP
 * may see.
 */
public abstract class ServiceStub extends AidlStub {
    protected abstract void dump(PrintWriter out, List<String> args);

    @Override
    protected final void dump(FileDescriptor fd, PrintWriter out, String[] args) {
        Permissions.enforce(Manifest.permission.DUMP);
        dump(out, List.of(args));
    }
}
