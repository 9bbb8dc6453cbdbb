package android.content;

import android.util.AndroidRuntimeException;

/** A manifest's receiver has asked for something that would outlive its onReceive. */
public class ReceiverCallNotAllowedException extends AndroidRuntimeException {
    public ReceiverCallNotAllowedException(String msg) {
        super(msg);
    }
}
