package bootdroid.binder.internal;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * The transaction code of a method in one of the system's interfaces. The {@code aidl} tool numbers
 * methods in the order of their file. Ours have only some of 6.0.1's methods, so each states its
 * number.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.METHOD)
public @interface Code {
    /** No interface of 6.0.1 counts this far, so the calls that it lacks are numbered from here. */
    int OURS = 1000;

    int value();
}
