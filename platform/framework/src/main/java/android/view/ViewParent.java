package android.view;

import org.jspecify.annotations.Nullable;

/** What holds a view. Here that is always a {@link ViewGroup}. */
public interface ViewParent {
    @Nullable ViewParent getParent();
}
