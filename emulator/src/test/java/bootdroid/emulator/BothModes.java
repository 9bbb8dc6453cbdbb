package bootdroid.emulator;

import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** A test that CI runs again with exec, whose boots are too slow for {@code mvn verify}. */
@Test
@Tag("both-modes")
@Target(ElementType.METHOD)
@Retention(RetentionPolicy.RUNTIME)
@interface BothModes {}
