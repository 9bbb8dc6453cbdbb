package lab.home;

import android.app.Activity;
import android.content.Intent;
import android.content.pm.ResolveInfo;
import android.widget.Button;
import android.widget.LinearLayout;

/** A button for each app. The list is made at each resume, so that it shows new apps too. */
public class Home extends Activity {
    @Override
    protected void onResume() {
        super.onResume();
        LinearLayout buttons = new LinearLayout(this);
        buttons.setOrientation(LinearLayout.VERTICAL);
        Intent main = new Intent(Intent.ACTION_MAIN).addCategory(Intent.CATEGORY_LAUNCHER);
        for (ResolveInfo app : getPackageManager().queryIntentActivities(main, 0)) {
            Intent open =
                    new Intent(main)
                            .setClassName(app.activityInfo.packageName, app.activityInfo.name)
                            .addFlags(Intent.FLAG_ACTIVITY_NEW_TASK);
            Button button = new Button(this);
            button.setText(app.loadLabel(getPackageManager()));
            button.setOnClickListener(view -> startActivity(open));
            buttons.addView(button);
        }
        setContentView(buttons);
    }
}
