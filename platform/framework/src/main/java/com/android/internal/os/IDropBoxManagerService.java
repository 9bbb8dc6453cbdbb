package com.android.internal.os;

import android.os.DropBoxManager;
import android.os.IInterface;

import bootdroid.Differs;

import org.jspecify.annotations.Nullable;

/** The service {@code dropbox}. */
@Differs("entries are text")
public interface IDropBoxManagerService extends IInterface {
    void add(String tag, String text);

    DropBoxManager.@Nullable Entry getNextEntry(@Nullable String tag, long millis);
}
