package android.os;

import org.jspecify.annotations.Nullable;

/** What this device says it is. Each value is a system property. */
public class Build {
    public static final String UNKNOWN = "unknown";

    public static final String ID = getString("ro.build.id");
    public static final String DISPLAY = getString("ro.build.display.id");
    public static final String PRODUCT = getString("ro.product.name");
    public static final String DEVICE = getString("ro.product.device");
    public static final String BOARD = getString("ro.product.board");
    public static final String MANUFACTURER = getString("ro.product.manufacturer");
    public static final String BRAND = getString("ro.product.brand");
    public static final String MODEL = getString("ro.product.model");
    public static final String BOOTLOADER = getString("ro.bootloader");
    public static final String RADIO = getString("gsm.version.baseband");
    public static final String HARDWARE = getString("ro.hardware");
    public static final String SERIAL = getString("ro.serialno");
    public static final String TYPE = getString("ro.build.type");
    public static final String TAGS = getString("ro.build.tags");
    public static final String FINGERPRINT = getString("ro.build.fingerprint");
    public static final String USER = getString("ro.build.user");
    public static final String HOST = getString("ro.build.host");
    public static final String CPU_ABI = getString("ro.product.cpu.abi");

    public static final String CPU_ABI2 = SystemProperties.get("ro.product.cpu.abi2");
    public static final long TIME = SystemProperties.getLong("ro.build.date.utc", -1) * 1000;

    public static final String[] SUPPORTED_ABIS = getList("ro.product.cpu.abilist");
    public static final String[] SUPPORTED_32_BIT_ABIS = getList("ro.product.cpu.abilist32");
    public static final String[] SUPPORTED_64_BIT_ABIS = getList("ro.product.cpu.abilist64");

    public Build() {}

    /** Which Android it runs. */
    public static class VERSION {
        public static final String INCREMENTAL = getString("ro.build.version.incremental");
        public static final String RELEASE = getString("ro.build.version.release");
        public static final String BASE_OS = SystemProperties.get("ro.build.version.base_os");
        public static final String SECURITY_PATCH =
                SystemProperties.get("ro.build.version.security_patch");
        public static final String CODENAME =
                SystemProperties.get("ro.build.version.codename", "REL");
        public static final int SDK_INT =
                SystemProperties.getInt("ro.build.version.sdk", VERSION_CODES.M);
        public static final String SDK = Integer.toString(SDK_INT);
        public static final int PREVIEW_SDK_INT =
                SystemProperties.getInt("ro.build.version.preview_sdk", 0);

        public VERSION() {}
    }

    /** The API level of each release. */
    @SuppressWarnings("checkstyle:TypeName") // Android's name.
    public static class VERSION_CODES {
        public static final int CUR_DEVELOPMENT = 10000;
        public static final int BASE = 1;
        public static final int BASE_1_1 = 2;
        public static final int CUPCAKE = 3;
        public static final int DONUT = 4;
        public static final int ECLAIR = 5;
        public static final int ECLAIR_0_1 = 6;
        public static final int ECLAIR_MR1 = 7;
        public static final int FROYO = 8;
        public static final int GINGERBREAD = 9;
        public static final int GINGERBREAD_MR1 = 10;
        public static final int HONEYCOMB = 11;
        public static final int HONEYCOMB_MR1 = 12;
        public static final int HONEYCOMB_MR2 = 13;
        public static final int ICE_CREAM_SANDWICH = 14;
        public static final int ICE_CREAM_SANDWICH_MR1 = 15;
        public static final int JELLY_BEAN = 16;
        public static final int JELLY_BEAN_MR1 = 17;
        public static final int JELLY_BEAN_MR2 = 18;
        public static final int KITKAT = 19;
        public static final int KITKAT_WATCH = 20;
        public static final int LOLLIPOP = 21;
        public static final int LOLLIPOP_MR1 = 22;
        public static final int M = 23;

        public VERSION_CODES() {}
    }

    public static @Nullable String getRadioVersion() {
        return RADIO.equals(UNKNOWN) ? null : RADIO;
    }

    private static String getString(String property) {
        return SystemProperties.get(property, UNKNOWN);
    }

    private static String[] getList(String property) {
        String value = SystemProperties.get(property);
        return value.isEmpty() ? new String[0] : value.split(",");
    }
}
