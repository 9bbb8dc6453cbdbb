package bootdroid.inspector;

import bootdroid.apk.Apk;
import bootdroid.os.DevicePaths;
import bootdroid.shell.ConsoleClient;

import java.io.IOException;
import java.util.Base64;
import java.util.HashMap;
import java.util.Map;

/**
 * What the inspector shows of a running device, and what it can do to it. All of it goes through
 * the device's shell.
 */
final class LiveDevice {
    private static final int MAX_PICTURE_MEBIBYTES = 1;
    private static final Map<String, String> PICTURE_TYPES =
            Map.of("svg", "svg+xml", "png", "png", "webp", "webp", "jpg", "jpeg");

    private static final Map<String, String> QUESTIONS =
            Map.of(
                    "screen",
                    "dumpsys window screen",
                    "animation",
                    "dumpsys SurfaceFlinger frame",
                    "ps",
                    "ps",
                    "memory",
                    "dumpsys meminfo",
                    "activities",
                    "dumpsys activity activities",
                    "log",
                    "logcat -b all -t 1500 -v threadtime");

    private LiveDevice() {}

    /** A part whose service is away is empty. */
    static Map<String, String> state() {
        Map<String, String> state = new HashMap<>();
        QUESTIONS.forEach(
                (part, script) -> {
                    try {
                        state.put(part, ConsoleClient.outputOf(script));
                    } catch (IOException away) {
                        state.put(part, "");
                    }
                });
        return state;
    }

    /** Takes {@code tap X Y}, {@code key NAME} or {@code kill PID}, and nothing else. */
    static void act(String action) throws IOException {
        if (!action.matches("tap \\d{1,6} -?\\d{1,6}|key (BACK|HOME|POWER)|kill \\d{1,9}")) {
            throw new IllegalArgumentException("not an action");
        }
        ConsoleClient.outputOf(
                action.replaceFirst("^tap", "input tap")
                        .replaceFirst("^key", "input keyevent")
                        .replaceFirst("^kill", "kill -9"));
    }

    /**
     * A data URL for {@code APK!ENTRY}, or the empty string if that is no picture that a browser
     * shows.
     */
    static String picture(String source) throws IOException {
        String[] parts = source.split("!", 2);
        String type = PICTURE_TYPES.get(source.substring(source.lastIndexOf('.') + 1));
        if (parts.length < 2 || type == null) return "";
        try (Apk apk = new Apk(DevicePaths.resolve(parts[0]))) {
            return "data:image/"
                    + type
                    + ";base64,"
                    + Base64.getEncoder().encodeToString(apk.read(parts[1], MAX_PICTURE_MEBIBYTES));
        }
    }
}
