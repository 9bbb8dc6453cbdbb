package bootdroid.debug;

import bootdroid.os.Vm;

import org.jspecify.annotations.Nullable;

/**
 * What {@code boot --debug} sets: which process waits for a debugger, and on which loopback port.
 */
public final class Debugging {
    public static final String PROCESS_PROPERTY = Vm.SETTING_PREFIX + "debug.process";
    public static final String PORT_PROPERTY = Vm.SETTING_PREFIX + "debug.port";

    private Debugging() {}

    /** Then no timeout applies, since any process may be waiting for the one that is stopped. */
    public static boolean isOn() {
        return System.getProperty(PROCESS_PROPERTY) != null;
    }

    public static boolean isFor(@Nullable String processName) {
        return processName != null && processName.equals(System.getProperty(PROCESS_PROPERTY));
    }

    public static String vmOption() {
        return "-agentlib:jdwp=transport=dt_socket,server=y,suspend=y,address=127.0.0.1:"
                + System.getProperty(PORT_PROPERTY);
    }
}
