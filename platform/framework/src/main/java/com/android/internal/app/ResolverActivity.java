package com.android.internal.app;

import static java.util.Objects.requireNonNull;

import android.app.Activity;
import android.app.ActivityThread;
import android.content.ComponentName;
import android.content.Intent;
import android.content.pm.ActivityInfo;
import android.content.pm.PackageManager;
import android.content.pm.ResolveInfo;
import android.os.Bundle;
import android.widget.Button;
import android.widget.LinearLayout;
import android.widget.TextView;

import org.jspecify.annotations.Nullable;

/**
 * Lets the user choose when several activities answer an intent equally well, and remembers the
 * choice.
 */
public class ResolverActivity extends Activity {
    @Override
    protected void onCreate(@Nullable Bundle savedInstanceState) {
        super.onCreate(savedInstanceState);
        Intent wanted = wanted();
        boolean home = wanted.hasCategory(Intent.CATEGORY_HOME);
        LinearLayout list = new LinearLayout(this);
        list.setOrientation(LinearLayout.VERTICAL);
        TextView title = new TextView(this);
        title.setText(home ? "Select a Home app" : question());
        list.addView(title);
        for (ResolveInfo match :
                getPackageManager()
                        .queryIntentActivities(
                                wanted, home ? 0 : PackageManager.MATCH_DEFAULT_ONLY)) {
            // This runs as system, and must lend its rights to no one.
            ActivityInfo info = requireNonNull(match.activityInfo);
            if (!info.exported || info.permission != null) continue;
            Button button = new Button(this);
            button.setText(match.loadLabel(getPackageManager()));
            button.setOnClickListener(view -> choose(wanted, info.getComponentName()));
            list.addView(button);
        }
        if (home && list.getChildCount() == 1 && getPackageManager().isSafeMode()) {
            title.setText("No Home app can run in safe mode");
        } else if (!home && list.getChildCount() == 1) {
            title.setText("No apps can perform this action");
        }
        setContentView(list);
    }

    Intent wanted() {
        return new Intent(getIntent()).setComponent(null);
    }

    CharSequence question() {
        return "Complete action using";
    }

    void onChosen(Intent wanted, ComponentName choice) {
        ActivityThread.getPackageManager().addPreferredActivity(wanted, choice);
    }

    private void choose(Intent wanted, ComponentName choice) {
        onChosen(wanted, choice);
        startActivity(wanted.setComponent(choice).addFlags(Intent.FLAG_ACTIVITY_FORWARD_RESULT));
        finish();
    }

    @Override
    protected void onStop() {
        super.onStop();
        finish();
    }
}
