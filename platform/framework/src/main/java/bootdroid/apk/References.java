package bootdroid.apk;

import java.util.regex.Pattern;

/** How a resource's value refers to another. zygote compiles these once for all apps. */
final class References {
    static final Pattern NUMBER = Pattern.compile("@0x\\p{XDigit}{1,8}");
    static final Pattern ANY = Pattern.compile("@(0x\\p{XDigit}+|[\\w:+]+/[\\w.]+)");

    private References() {}
}
