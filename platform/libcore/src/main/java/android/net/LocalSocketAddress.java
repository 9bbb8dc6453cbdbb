package android.net;

import bootdroid.net.internal.AbstractNames;
import bootdroid.os.DevicePaths;

/** The name of a Unix socket. */
public class LocalSocketAddress {
    /** Where a name is looked up. */
    public enum Namespace {
        /** Among the names that the device's processes have bound. They need no directory. */
        ABSTRACT,
        /** Among the sockets that init makes. */
        RESERVED,
        /** The name is a path. */
        FILESYSTEM
    }

    private final String mName;
    private final Namespace mNamespace;

    public LocalSocketAddress(String name) {
        this(name, Namespace.ABSTRACT);
    }

    public LocalSocketAddress(String name, Namespace namespace) {
        mName = name;
        mNamespace = namespace;
    }

    public String getName() {
        return mName;
    }

    public Namespace getNamespace() {
        return mNamespace;
    }

    /** The device path of the file for a socket of this type. */
    String path(int sockType) {
        return switch (mNamespace) {
            case ABSTRACT -> AbstractNames.path(mName, sockType);
            case RESERVED -> "/dev/socket/" + mName;
            // An app's own directories are handed to it as the host's paths.
            case FILESYSTEM ->
                    mName.startsWith(DevicePaths.root() + "/")
                            ? mName.substring(DevicePaths.root().toString().length())
                            : mName;
        };
    }
}
