package bootdroid.internal;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;

class BeforeForkTest {
    @Test
    void aForkWaitsForWorkOnOtherThreadsAndThenRunsItsHooks() {
        Thread forker = Thread.currentThread();
        List<String> steps = new CopyOnWriteArrayList<>();
        BeforeFork.add(() -> steps.add("hook"));
        BeforeFork.runAside(
                new Thread(
                        () -> {
                            while (forker.getState() != Thread.State.WAITING && steps.isEmpty()) {
                                Thread.yield();
                            }
                            steps.add("aside");
                        }));

        BeforeFork.runHooks();

        assertThat(steps).containsExactly("aside", "hook");
    }
}
