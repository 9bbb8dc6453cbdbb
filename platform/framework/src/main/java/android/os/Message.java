package android.os;

import org.jspecify.annotations.Nullable;

/** A piece of work for a {@link Handler}: a code, an object, or a task to run. */
public final class Message {
    public int what;
    public @Nullable Object obj;

    final Handler target;
    @Nullable Runnable callback;
    long when;

    Message(Handler target) {
        this.target = target;
    }
}
