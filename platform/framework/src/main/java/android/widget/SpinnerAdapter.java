package android.widget;

/** For a {@link Spinner}. */
public interface SpinnerAdapter extends Adapter {}
