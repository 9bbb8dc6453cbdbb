package bootdroid.os;

import bootdroid.Mirrors;

import java.util.HashMap;
import java.util.Map;

/** The fixed names of Android's users and groups. A device has no /etc/passwd. */
@Mirrors("system/core/include/private/android_filesystem_config.h")
public final class AndroidIds {
    public static final int ROOT = 0;
    public static final int SYSTEM = 1000;
    public static final int SHELL = 2000;
    public static final int NOBODY = 9999;
    public static final int FIRST_APP = 10000;

    private static final Map<Integer, String> sNames = new HashMap<>();

    static {
        number(ROOT, "root");
        number(SYSTEM, "system radio bluetooth graphics input audio camera log compass mount wifi");
        number(1011, "adb install media dhcp sdcard_rw vpn keystore usb drm mdnsr gps");
        number(1023, "media_rw mtp");
        number(1026, "drmrpc nfc sdcard_r clat loop_radio mediadrm package_info sdcard_pics");
        number(1034, "sdcard_av sdcard_all logd shared_relro");
        number(SHELL, "shell cache diag");
        number(3001, "net_bt_admin net_bt inet net_raw net_admin net_bw_stats net_bw_acct");
        number(3008, "net_bt_stack");
        number(9997, "everybody misc nobody");
    }

    private AndroidIds() {}

    /** Such as {@code system} or {@code u0_a7}, or the number if it has no name. */
    public static String nameOf(int id) {
        if (id >= FIRST_APP && id < 2 * FIRST_APP) return "u0_a" + (id - FIRST_APP);
        return sNames.getOrDefault(id, Integer.toString(id));
    }

    /** Reads a name or a decimal number. Returns -1 for anything else. */
    public static int parse(String name) {
        for (Map.Entry<Integer, String> entry : sNames.entrySet()) {
            if (entry.getValue().equals(name)) return entry.getKey();
        }
        return name.matches("[0-9]{1,9}") ? Integer.parseInt(name) : -1;
    }

    private static void number(int first, String names) {
        int id = first;
        for (String name : names.split(" ")) sNames.put(id++, name);
    }
}
