package com.android.internal.logging;

import android.util.Log;

import java.util.Objects;
import java.util.logging.Handler;
import java.util.logging.Level;
import java.util.logging.LogRecord;
import java.util.logging.SimpleFormatter;

/** Sends {@code java.util.logging} to the log, so that libraries written for the JDK show there. */
public class AndroidHandler extends Handler {
    /** With {@code log.tag.} in front, a longer tag would be no property name. */
    private static final int MAX_TAG = 23;

    @Override
    public void publish(LogRecord record) {
        String logger = Objects.requireNonNullElse(record.getLoggerName(), "null");
        String tag =
                logger.length() <= MAX_TAG ? logger : logger.substring(logger.lastIndexOf('.') + 1);
        tag = tag.substring(Math.max(0, tag.length() - MAX_TAG));
        int priority = priorityOf(record.getLevel());
        if (!Log.isLoggable(tag, priority)) return;

        String message = String.valueOf(new SimpleFormatter().formatMessage(record));
        if (record.getThrown() != null) {
            message += "\n" + Log.getStackTraceString(record.getThrown());
        }
        Log.println(priority, tag, message);
    }

    @Override
    public void flush() {}

    @Override
    public void close() {}

    private static int priorityOf(Level level) {
        if (level.intValue() >= Level.SEVERE.intValue()) return Log.ERROR;
        if (level.intValue() >= Level.WARNING.intValue()) return Log.WARN;
        return level.intValue() >= Level.INFO.intValue() ? Log.INFO : Log.DEBUG;
    }
}
