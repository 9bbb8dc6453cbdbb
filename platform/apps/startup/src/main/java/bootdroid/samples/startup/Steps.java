package bootdroid.samples.startup;

import android.app.ListActivity;
import android.os.Bundle;
import android.widget.ArrayAdapter;

import org.jspecify.annotations.Nullable;

/** Lists the steps so far. Open it again without ending the process, and only its own is added. */
public class Steps extends ListActivity {
    @Override
    protected void onCreate(@Nullable Bundle savedInstanceState) {
        super.onCreate(savedInstanceState);
        StartupApp.note("Activity.onCreate");
        setListAdapter(
                new ArrayAdapter<>(this, android.R.layout.simple_list_item_1, StartupApp.sSteps));
    }
}
