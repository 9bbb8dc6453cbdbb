package android.widget;

/** For a {@link ListView}. */
public interface ListAdapter extends Adapter {
    boolean isEnabled(int position);
}
