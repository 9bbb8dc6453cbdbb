package bootdroid.shell;

import android.hardware.input.InputManager;
import android.view.KeyEvent;

import java.io.IOException;
import java.util.List;

/**
 * {@code input [SOURCE] keyevent KEY...}, {@code tap X Y} or {@code text LETTERS}. It returns when
 * the app has dealt with the event.
 */
final class Input {
    private Input() {}

    static int run(Arguments args, Streams io) throws IOException {
        String verb = args.next("keyevent, tap or text");
        if (List.of("keyboard", "touchscreen").contains(verb)) {
            verb = args.next("keyevent, tap or text");
        }
        switch (verb) {
            case "keyevent" -> press(args.operands("key"));
            case "text" -> {
                for (int key : KeyEvent.keyCodesOf(args.last("text").replace("%s", " "))) {
                    check(InputManager.getInstance().injectKey(key));
                }
            }
            case "tap" -> {
                int x = (int) Float.parseFloat(args.next("x"));
                int y = (int) Float.parseFloat(args.next("y")); // Negative in the status bar.
                args.end();
                check(InputManager.getInstance().injectTap(x, y));
            }
            default -> throw Arguments.unknown(verb);
        }
        return 0;
    }

    private static void press(List<String> keys) throws IOException {
        for (String key : keys) {
            if (KeyEvent.keyCodeFromString(key) == KeyEvent.KEYCODE_UNKNOWN) {
                throw Arguments.unknown(key);
            }
        }
        for (String key : keys) {
            check(InputManager.getInstance().injectKey(KeyEvent.keyCodeFromString(key)));
        }
    }

    private static void check(boolean delivered) throws IOException {
        if (!delivered) {
            throw new IOException(
                    "the event was dropped: the screen is off, or the app does not respond");
        }
    }
}
