import static org.junit.Assert.assertTrue;

import android.app.Activity;

import org.junit.Test;
import org.junit.runner.RunWith;
import org.robolectric.Robolectric;
import org.robolectric.RobolectricTestRunner;
import org.robolectric.annotation.Config;

/** What the boot is compared with: a new JVM that takes one empty activity to resumed. */
@RunWith(RobolectricTestRunner.class)
@Config(sdk = 24, manifest = Config.NONE)
public class EmptyActivityTest {
    @Test
    public void resumes() {
        assertTrue(Robolectric.buildActivity(Activity.class).setup().get().isResumed());
    }
}
