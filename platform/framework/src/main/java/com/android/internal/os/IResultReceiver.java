package com.android.internal.os;

import android.os.Bundle;
import android.os.IInterface;
import android.os.RemoteException;

import bootdroid.binder.Oneway;
import bootdroid.binder.internal.Code;

import org.jspecify.annotations.Nullable;

/** What the copy of a {@code ResultReceiver} in another process calls. */
public interface IResultReceiver extends IInterface {
    @Oneway
    @Code(1)
    void send(int resultCode, @Nullable Bundle resultData) throws RemoteException;
}
