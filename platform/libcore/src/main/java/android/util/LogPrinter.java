package android.util;

/** Prints each line as an entry of the main log. */
public class LogPrinter implements Printer {
    private final int mPriority;
    private final String mTag;

    public LogPrinter(int priority, String tag) {
        mPriority = priority;
        mTag = tag;
    }

    @Override
    public void println(String x) {
        Log.println(mPriority, mTag, x);
    }
}
