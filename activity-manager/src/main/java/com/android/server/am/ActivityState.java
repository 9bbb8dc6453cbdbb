package com.android.server.am;

import bootdroid.Mirrors;

/**
 * Where an activity is in its life, as the activity manager sees it. A state in -ING waits for the
 * app's answer, or for a timeout.
 *
 * <pre>
 * INITIALIZING -> RESUMED -> PAUSING -> PAUSED -> STOPPING -> STOPPED
 * PAUSED, STOPPING or STOPPED -> RESUMED, or once finishing -> DESTROYING -> DESTROYED
 * </pre>
 *
 * One that has lost its process but saved its state is DESTROYED too, and can be RESUMED again.
 */
@Mirrors("frameworks/base/services/core/java/com/android/server/am/ActivityStack.java")
enum ActivityState {
    INITIALIZING,
    RESUMED,
    PAUSING,
    PAUSED,
    STOPPING,
    STOPPED,
    DESTROYING,
    DESTROYED
}
