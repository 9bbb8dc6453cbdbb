package android.app;

import android.content.ComponentName;
import android.os.Bundle;
import android.os.IInterface;
import android.os.RemoteException;

import bootdroid.binder.Oneway;
import bootdroid.binder.internal.Code;

import org.jspecify.annotations.Nullable;

/** Hears how an instrumentation is going. {@code am instrument -w} is one. */
public interface IInstrumentationWatcher extends IInterface {
    /** Comes straight from the app, which waits for it. */
    @Code(1)
    void instrumentationStatus(ComponentName name, int resultCode, @Nullable Bundle results)
            throws RemoteException;

    @Oneway
    @Code(2)
    void instrumentationFinished(ComponentName name, int resultCode, @Nullable Bundle results)
            throws RemoteException;
}
