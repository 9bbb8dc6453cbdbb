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

    /** For {@code View.findViewById}. */
    public static final class id {
        public static final int content = 0x01020002;
        public static final int empty = 0x01020004;
        public static final int list = 0x0102000a;
        public static final int text1 = 0x01020014;
        public static final int text2 = 0x01020015;

        private id() {}
    }

    /** For {@code LayoutInflater}. */
    public static final class layout {
        public static final int list_content = 0x01090014;
        public static final int simple_list_item_1 = 0x01090003;
        public static final int simple_list_item_2 = 0x01090004;
        public static final int simple_spinner_item = 0x01090008;
        public static final int simple_spinner_dropdown_item = 0x01090009;

        private layout() {}
    }

    /** For {@code Resources.getString}. */
    public static final class string {
        public static final int cancel = 0x01040000;
        public static final int no = 0x01040009;
        public static final int ok = 0x0104000a;
        public static final int yes = 0x01040013;

        private string() {}
    }
}
