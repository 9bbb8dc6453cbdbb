package bootdroid.shell;

import android.content.Context;
import android.hardware.display.IDisplayManager;

import bootdroid.binder.Required;

/** {@code wm size}. */
final class Wm {
    private Wm() {}

    static int run(Arguments args, Streams io) {
        String verb = args.next("size");
        if (!verb.equals("size")) throw Arguments.unknown(verb);
        if (!args.nextOr("reset").equals("reset")) {
            throw new IllegalArgumentException("the display's size cannot be changed");
        }
        args.end();
        IDisplayManager display = Required.service(Context.DISPLAY_SERVICE, IDisplayManager.class);
        // The physical size does not turn with the screen, and this display is upright.
        int width = display.getWidth();
        int height = display.getHeight();
        io.out()
                .println(
                        "Physical size: "
                                + Math.min(width, height)
                                + "x"
                                + Math.max(width, height));
        return 0;
    }
}
