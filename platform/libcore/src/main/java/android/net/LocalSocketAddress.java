package android.net;

/**
 * The name of a Unix socket. Android's default namespace, Linux's abstract one, is left out: it
 * belongs to the whole host, so two devices would meet there.
 */
public class LocalSocketAddress {
    /** Where a name is looked up. */
    public enum Namespace {
        /** Among the sockets that init makes. */
        RESERVED,
        /** The name is a path. */
        FILESYSTEM
    }

    private final String mName;
    private final Namespace mNamespace;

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

    String path() {
        return mNamespace == Namespace.RESERVED ? "/dev/socket/" + mName : mName;
    }
}
