package com.android.init;

import bootdroid.Mirrors;

/**
 * Something wrong on a line of an rc or prop file. After an error the line is skipped. A warning is
 * for what another release or device would accept.
 */
@Mirrors("system/core/init/parser.cpp")
public record Problem(String file, int line, String severity, String message) {
    private static final String ERROR = "error";

    static Problem error(String file, int line, String message) {
        return new Problem(file, line, ERROR, message);
    }

    static Problem warning(String file, int line, String message) {
        return new Problem(file, line, "warning", message);
    }

    public boolean isError() {
        return severity.equals(ERROR);
    }

    @Override
    public String toString() {
        return file + ":" + line + ": " + (isError() ? "" : "warning: ") + message;
    }
}
