package com.android.launcher;

import android.content.ActivityNotFoundException;
import android.content.ComponentName;
import android.content.Context;
import android.content.Intent;
import android.content.pm.ResolveInfo;
import android.util.Log;
import android.view.View;
import android.widget.Button;
import android.widget.Toast;

import bootdroid.Mirrors;

/** One app on Home. A tap starts it, or brings its task back. */
@Mirrors("packages/apps/Launcher2/src/com/android/launcher2/BubbleTextView.java")
final class Icon extends Button implements View.OnClickListener {
    private final ComponentName mActivity;

    Icon(Context context, ResolveInfo app) {
        super(context);
        mActivity = app.getComponentInfo().getComponentName();
        setText(app.loadLabel(context.getPackageManager()));
        setCompoundDrawablesWithIntrinsicBounds(
                app.loadIcon(context.getPackageManager()), null, null, null);
        setOnClickListener(this);
    }

    @Override
    public void onClick(View view) {
        try {
            getContext()
                    .startActivity(
                            Launcher.launchIntent()
                                    .setComponent(mActivity)
                                    .addFlags(
                                            Intent.FLAG_ACTIVITY_NEW_TASK
                                                    | Intent.FLAG_ACTIVITY_RESET_TASK_IF_NEEDED));
        } catch (ActivityNotFoundException | SecurityException | IllegalStateException e) {
            Log.e(
                    Launcher.TAG,
                    "Unable to launch " + mActivity.flattenToShortString() + ": " + e.getMessage());
            Toast.makeText(getContext(), "Cannot start " + getText(), Toast.LENGTH_SHORT).show();
        }
    }
}
