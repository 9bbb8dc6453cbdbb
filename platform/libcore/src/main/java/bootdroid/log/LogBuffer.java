package bootdroid.log;

/** logd's buffers, in the order of their ids. */
public enum LogBuffer {
    MAIN(0),
    RADIO(1),
    EVENTS(2),
    SYSTEM(3),
    CRASH(4);

    /** How much logd keeps of each. */
    public static final int BYTES = 256 * 1024;

    private final int mId;

    LogBuffer(int id) {
        mId = id;
    }

    public static LogBuffer of(int id) {
        if (id < 0 || id >= values().length) throw new IllegalArgumentException("no log " + id);
        return values()[id];
    }

    public int id() {
        return mId;
    }
}
