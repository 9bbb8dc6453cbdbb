package android.content;

/** No activity answers the intent that was to be started. */
public class ActivityNotFoundException extends RuntimeException {
    public ActivityNotFoundException(String name) {
        super(name);
    }
}
