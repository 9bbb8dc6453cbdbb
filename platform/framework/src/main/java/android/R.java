package android;

/** The ids of the system's resources. */
public final class R {
    private R() {}

    /** Colours, for {@code Resources.getColor}. */
    @SuppressWarnings("checkstyle:TypeName") // Android's name.
    public static final class color {
        public static final int background_dark = 0x0106000e;
        public static final int background_light = 0x0106000f;

        private color() {}
    }
}
