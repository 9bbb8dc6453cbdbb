package android.view;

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
    public static final int KEYCODE_SPACE = 62;
    public static final int KEYCODE_ENTER = 66;
    public static final int KEYCODE_DEL = 67;
    public static final int KEYCODE_MENU = 82;
    public static final int KEYCODE_SLEEP = 223;
    public static final int KEYCODE_WAKEUP = 224;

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
}
