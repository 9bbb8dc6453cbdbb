package android.view;

import bootdroid.Differs;

import java.util.ArrayList;
import java.util.List;

/** A key going down or up. */
public class KeyEvent {
    public static final int ACTION_DOWN = 0;
    public static final int ACTION_UP = 1;

    public static final int KEYCODE_UNKNOWN = 0;
    public static final int KEYCODE_HOME = 3;
    public static final int KEYCODE_BACK = 4;
    public static final int KEYCODE_0 = 7;
    public static final int KEYCODE_VOLUME_UP = 24;
    public static final int KEYCODE_VOLUME_DOWN = 25;
    public static final int KEYCODE_POWER = 26;
    public static final int KEYCODE_A = 29;
    public static final int KEYCODE_SHIFT_LEFT = 59;
    public static final int KEYCODE_SPACE = 62;
    public static final int KEYCODE_ENTER = 66;
    public static final int KEYCODE_DEL = 67;
    public static final int KEYCODE_MENU = 82;
    public static final int KEYCODE_SLEEP = 223;
    public static final int KEYCODE_WAKEUP = 224;

    public static final int META_SHIFT_ON = 1;

    private final int mAction;
    private final int mKeyCode;

    public KeyEvent(int action, int code) {
        mAction = action;
        mKeyCode = code;
    }

    /** Takes a constant's name, with or without its prefix, a letter or a number. */
    public static int keyCodeFromString(String symbolicName) {
        String name = symbolicName.replaceFirst("^KEYCODE_", "");
        if (symbolicName.matches("[0-9]{1,3}")) return Integer.parseInt(name);
        if (name.matches("[0-9]")) return KEYCODE_0 + name.charAt(0) - '0';
        if (name.matches("[A-Z]")) return KEYCODE_A + name.charAt(0) - 'A';
        try {
            return KeyEvent.class.getField("KEYCODE_" + name).getInt(null);
        } catch (ReflectiveOperationException e) {
            return KEYCODE_UNKNOWN;
        }
    }

    public final int getAction() {
        return mAction;
    }

    public final int getKeyCode() {
        return mKeyCode;
    }

    /** What the key types, or 0. The keyboard has letters, digits and a space. */
    public int getUnicodeChar(int metaState) {
        int letter = mKeyCode - KEYCODE_A;
        if (letter >= 0 && letter <= 'z' - 'a') {
            return ((metaState & META_SHIFT_ON) != 0 ? 'A' : 'a') + letter;
        }
        if (mKeyCode >= KEYCODE_0 && mKeyCode <= KEYCODE_0 + 9) return '0' + mKeyCode - KEYCODE_0;
        return mKeyCode == KEYCODE_SPACE ? ' ' : 0;
    }

    /** The keys that type this text. */
    @Differs("stands for KeyCharacterMap.getEvents")
    public static List<Integer> keyCodesOf(String text) {
        if (!text.matches("[A-Za-z0-9 ]*")) {
            throw new IllegalArgumentException("the keyboard has only letters, digits and a space");
        }
        List<Integer> keys = new ArrayList<>();
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (Character.isUpperCase(c)) keys.add(KEYCODE_SHIFT_LEFT);
            keys.add(
                    c == ' '
                            ? KEYCODE_SPACE
                            : keyCodeFromString("KEYCODE_" + Character.toUpperCase(c)));
        }
        return keys;
    }
}
