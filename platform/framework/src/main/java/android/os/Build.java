package android.os;

/** What this device says it is. */
public class Build {
    public static final String ID = SystemProperties.get("ro.build.id");
    public static final String MODEL = SystemProperties.get("ro.product.model");

    private Build() {}

    /** Which Android it runs. */
    public static class VERSION {
        public static final String RELEASE = SystemProperties.get("ro.build.version.release");
        public static final int SDK_INT =
                SystemProperties.getInt("ro.build.version.sdk", VERSION_CODES.M);

        private VERSION() {}
    }

    /** The API levels at which something here changes. */
    @SuppressWarnings("checkstyle:TypeName") // Android's name.
    public static class VERSION_CODES {
        public static final int JELLY_BEAN_MR1 = 17;
        public static final int LOLLIPOP = 21;
        public static final int M = 23;

        private VERSION_CODES() {}
    }
}
