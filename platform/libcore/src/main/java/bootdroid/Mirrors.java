package bootdroid;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Says where AOSP does the work of a class that Android 6.0.1 does not have under this name. */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.TYPE)
public @interface Mirrors {
    /** A path in the AOSP tree, such as {@code system/core/init/init.cpp}. */
    String value();

    /** The Android release that has that file. */
    String release() default "6.0.1";
}
