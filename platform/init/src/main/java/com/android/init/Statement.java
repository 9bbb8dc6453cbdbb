package com.android.init;

import bootdroid.Mirrors;

import java.util.List;

/** One line of an rc file as words, and where it stands. */
@Mirrors("system/core/init/init.h")
record Statement(String file, int line, List<String> words) {
    String keyword() {
        return words.get(0);
    }

    /** Counted from 1, after the keyword. */
    String arg(int number) {
        return words.get(number);
    }

    int argCount() {
        return words.size() - 1;
    }

    /** The statement without its first {@code count} words. */
    Statement from(int count) {
        return new Statement(file, line, words.subList(count, words.size()));
    }

    String argOr(int number, String fallback) {
        return number <= argCount() ? arg(number) : fallback;
    }

    Problem error(String message) {
        return Problem.error(file, line, message);
    }

    Problem warning(String message) {
        return Problem.warning(file, line, message);
    }
}
