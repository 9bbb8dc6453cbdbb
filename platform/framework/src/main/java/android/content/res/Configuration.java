package android.content.res;

/** The kinds of UI mode. Nothing else of a configuration changes here. */
public final class Configuration {
    public static final int UI_MODE_TYPE_NORMAL = 1;
    public static final int UI_MODE_TYPE_DESK = 2;
    public static final int UI_MODE_TYPE_CAR = 3;

    private Configuration() {}
}
