package bootdroid.apk.internal;

import java.util.List;

/** The one shared library that has code here. It is not on the boot class path. */
public final class TestRunner {
    public static final String LIBRARY = "android.test.runner";
    public static final List<String> JARS =
            List.of(
                    "/system/framework/android.test.runner.jar",
                    "/system/framework/core-junit.jar");

    private TestRunner() {}
}
