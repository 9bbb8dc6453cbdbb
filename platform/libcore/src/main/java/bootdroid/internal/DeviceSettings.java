package bootdroid.internal;

import java.nio.file.Path;

/** The system properties by which a VM learns of its device. Each VM passes them on. */
public final class DeviceSettings {
    public static final String PREFIX = "bootdroid.";

    /** Names the device directory. */
    public static final String ROOT = PREFIX + "root";

    /** If true, each VM starts with the agent that {@link #TRACE_AGENT_JAR} names. */
    public static final String TRACE = PREFIX + "trace";

    public static final String TRACE_AGENT_JAR = "dev/trace-agent.jar";

    /** One more option for every VM, with which tools/write-preloaded-classes watches them. */
    public static final String VM_OPTION = PREFIX + "vmoption";

    /** Parsed once, since every path on the device starts with it. */
    private static volatile Path sRoot = Path.of("");

    private DeviceSettings() {}

    public static Path root() {
        String root = System.getProperty(ROOT);
        if (root == null) throw new IllegalStateException("-D" + ROOT + " is not set");
        Path known = sRoot;
        if (known.toString().equals(root)) return known;
        Path parsed = Path.of(root);
        sRoot = parsed;
        return parsed;
    }
}
