package com.android.init;

import android.os.SystemProperties;

import bootdroid.Mirrors;
import bootdroid.property.PropertyArea;

/** Puts properties into the arguments of rc commands. */
@Mirrors("system/core/init/init_parser.cpp")
final class Expansion {
    private Expansion() {}

    /** Knows {@code ${name}}, which must be set, {@code ${name:-default}}, and {@code $$} for $. */
    static String expand(String text) {
        StringBuilder result = new StringBuilder();
        for (int at = 0; at < text.length(); at++) {
            if (text.charAt(at) != '$') {
                result.append(text.charAt(at));
            } else if (text.startsWith("$$", at)) {
                result.append(text.charAt(++at));
            } else {
                int end = text.indexOf('}', at);
                if (!text.startsWith("${", at) || end < 0) {
                    throw new IllegalArgumentException(
                            "'" + text + "' has a $ that is not ${name} or $$");
                }
                result.append(valueOf(text.substring(at + 2, end).split(":-", 2)));
                at = end;
            }
        }
        return result.toString();
    }

    private static String valueOf(String[] nameAndDefault) {
        String name = nameAndDefault[0];
        String value = PropertyArea.isLegalName(name) ? SystemProperties.get(name) : "";
        if (!value.isEmpty()) return value;
        if (nameAndDefault.length == 2) return nameAndDefault[1];
        throw new IllegalArgumentException("property '" + name + "' is not set");
    }
}
