package android.util;

import java.io.PrintWriter;

/** Prints lines to a writer. */
public class PrintWriterPrinter implements Printer {
    private final PrintWriter mPW;

    public PrintWriterPrinter(PrintWriter pw) {
        mPW = pw;
    }

    @Override
    public void println(String x) {
        mPW.println(x);
    }
}
