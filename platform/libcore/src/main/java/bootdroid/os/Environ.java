package bootdroid.os;

import org.jspecify.annotations.Nullable;

import java.util.HashMap;
import java.util.Map;

/** This process's environment. The JDK reads it once, and a forked program needs a new one. */
public final class Environ {
    private static volatile Map<String, String> sVariables = System.getenv();

    private Environ() {}

    public static @Nullable String get(String name) {
        return sVariables.get(name);
    }

    public static Map<String, String> all() {
        return sVariables;
    }

    public static synchronized void set(String name, String value) {
        Map<String, String> variables = new HashMap<>(sVariables);
        variables.put(name, value);
        replace(variables);
    }

    static void replace(Map<String, String> variables) {
        sVariables = Map.copyOf(variables);
    }
}
