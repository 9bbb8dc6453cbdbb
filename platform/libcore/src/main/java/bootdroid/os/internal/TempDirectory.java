package bootdroid.os.internal;

import java.lang.reflect.Field;

/** Moves {@code java.io.tmpdir} in a VM that is running, as a child of zygote must. */
public final class TempDirectory {
    private TempDirectory() {}

    /**
     * The JDK has copied the property into a constant as it started, and reads that when the first
     * temporary file is made. zygote makes none.
     */
    public static void set(String path) {
        System.setProperty("java.io.tmpdir", path);
        try {
            Field copy =
                    Class.forName("jdk.internal.util.StaticProperty")
                            .getDeclaredField("JAVA_IO_TMPDIR");
            Class<?> type = Class.forName("jdk.internal.misc.Unsafe");
            Object unsafe = type.getMethod("getUnsafe").invoke(null);
            Object offset = type.getMethod("staticFieldOffset", Field.class).invoke(unsafe, copy);
            type.getMethod("putReference", Object.class, long.class, Object.class)
                    .invoke(unsafe, copy.getDeclaringClass(), offset, path);
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("this JDK keeps java.io.tmpdir in another way", e);
        }
    }
}
