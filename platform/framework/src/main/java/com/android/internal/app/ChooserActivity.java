package com.android.internal.app;

import android.content.ComponentName;
import android.content.Intent;
import android.os.BadParcelableException;
import android.os.Bundle;
import android.util.Log;

import org.jspecify.annotations.Nullable;

/**
 * Answers {@link Intent#createChooser}. It always asks, even if only one activity matches, and does
 * not remember the choice.
 */
public class ChooserActivity extends ResolverActivity {
    private static final String TAG = "ChooserActivity";

    @Override
    Intent wanted() {
        if (extra(Intent.EXTRA_INTENT) instanceof Intent target) return new Intent(target);
        Log.w(TAG, "The extra " + Intent.EXTRA_INTENT + " is not an intent");
        return new Intent();
    }

    @Override
    CharSequence question() {
        return extra(Intent.EXTRA_TITLE) instanceof CharSequence title ? title : super.question();
    }

    @Override
    void onChosen(Intent wanted, ComponentName choice) {}

    private @Nullable Object extra(String name) {
        Bundle extras = getIntent().getExtras();
        try {
            return extras == null ? null : extras.get(name);
        } catch (BadParcelableException e) {
            Log.w(TAG, "Cannot read the extras: " + e.getMessage());
            return null;
        }
    }
}
