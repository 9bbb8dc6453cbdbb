package bootdroid.internal;

import org.jspecify.annotations.Nullable;

/**
 * Takes from a printed stack trace the frames below {@code ZygoteInit.main} or {@code
 * RuntimeInit.main}. They are {@code app_process}, which on Android is C++ and so in no Java trace.
 */
public final class FramesBelowMain {
    private boolean mBelow;
    private int mDropped;

    public static String removeFrom(String trace) {
        FramesBelowMain frames = new FramesBelowMain();
        StringBuilder kept = new StringBuilder();
        for (String line : trace.split("\n", -1)) {
            String shown = frames.filter(line);
            if (shown != null) kept.append(shown).append('\n');
        }
        return kept.substring(0, kept.length() - 1);
    }

    /** Takes each line in turn. Returns what to print for it, or null for nothing. */
    public @Nullable String filter(String line) {
        String text = line.stripLeading();
        boolean isFrame = text.startsWith("at ") && text.length() < line.length();
        if (isFrame && mBelow) {
            mDropped++;
            return null;
        }
        mBelow =
                isFrame
                        && (text.contains("com.android.internal.os.ZygoteInit.main(")
                                || text.contains("com.android.internal.os.RuntimeInit.main("));
        if (mBelow) mDropped = 0;
        if (!line.startsWith("\t")
                || !text.startsWith("... ")
                || !text.matches("\\.{3} \\d{1,9} more")) {
            return line;
        }
        // A cause counts the frames that it shares with the trace above, the dropped ones too.
        int shared = Integer.parseInt(text.split(" ")[1]);
        return shared > mDropped
                ? line.replace(" " + shared + " ", " " + (shared - mDropped) + " ")
                : line;
    }
}
