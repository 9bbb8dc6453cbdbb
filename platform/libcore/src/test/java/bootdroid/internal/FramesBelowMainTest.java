package bootdroid.internal;

import static org.assertj.core.api.Assertions.assertThat;

import android.util.Log;

import org.junit.jupiter.api.Test;

import java.util.stream.Stream;

class FramesBelowMainTest {
    @Test
    void aTraceEndsAtZygoteInitMainAndItsCauseCountsWhatIsShown() {
        String main = "com.android.internal.os.ZygoteInit";
        Throwable cause =
                withFrames(new Exception("cause"), "Deep", "App", main, "Runtime", "Program");
        Throwable thrown =
                withFrames(new Exception("thrown", cause), "App", main, "Runtime", "Program");
        assertThat(Log.getStackTraceString(thrown).lines())
                .containsExactly(
                        "java.lang.Exception: thrown",
                        "\tat App.main(Unknown Source)",
                        "\tat " + main + ".main(Unknown Source)",
                        "Caused by: java.lang.Exception: cause",
                        "\tat Deep.main(Unknown Source)",
                        "\t... 2 more");
    }

    @Test
    void anotherThreadsTraceStaysWhole() {
        String trace =
                "java.lang.Exception\n\tat A.run(A.java:1)\n\tat B.run(B.java:2)\n\t... 3 more\n";
        assertThat(FramesBelowMain.removeFrom(trace)).isEqualTo(trace);
    }

    private static Throwable withFrames(Throwable failure, String... classes) {
        failure.setStackTrace(
                Stream.of(classes)
                        .map(name -> new StackTraceElement(name, "main", null, -1))
                        .toArray(StackTraceElement[]::new));
        return failure;
    }
}
