package android.util;

/** Collects lines as text. A line that brings its own line break gets no second one. */
public class StringBuilderPrinter implements Printer {
    private final StringBuilder mBuilder;

    public StringBuilderPrinter(StringBuilder builder) {
        mBuilder = builder;
    }

    @Override
    public void println(String x) {
        mBuilder.append(x);
        if (!x.endsWith("\n")) mBuilder.append('\n');
    }
}
