package com.android.internal.os;

import android.os.DropBoxManager;
import android.os.IInterface;

import bootdroid.Differs;
import bootdroid.binder.internal.Code;

import org.jspecify.annotations.Nullable;

/** The service {@code dropbox}. */
@Differs("entries are text")
public interface IDropBoxManagerService extends IInterface {
    @Code(1)
    void add(String tag, String text);

    @Code(3)
    DropBoxManager.@Nullable Entry getNextEntry(@Nullable String tag, long millis);
}
