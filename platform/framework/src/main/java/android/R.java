package android;

/** The ids of the system's resources. */
@SuppressWarnings("checkstyle:TypeName") // Android's names.
public final class R {
    private R() {}

    /** For {@code Resources.getColor}. */
    public static final class color {
        public static final int background_dark = 0x0106000e;
        public static final int background_light = 0x0106000f;

        private color() {}
    }

    /** For {@code Resources.getDrawable}. */
    public static final class drawable {
        public static final int sym_def_app_icon = 0x01080093;

        private drawable() {}
    }
}
