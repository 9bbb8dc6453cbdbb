package android.media;

import android.content.Context;

import bootdroid.binder.Required;

/** The volume of each kind of sound. Nothing is played. */
public class AudioManager {
    public static final int STREAM_VOICE_CALL = 0;
    public static final int STREAM_SYSTEM = 1;
    public static final int STREAM_RING = 2;
    public static final int STREAM_MUSIC = 3;
    public static final int STREAM_ALARM = 4;
    public static final int STREAM_NOTIFICATION = 5;

    public static final int ADJUST_RAISE = 1;
    public static final int ADJUST_LOWER = -1;

    private final IAudioService mService =
            Required.service(Context.AUDIO_SERVICE, IAudioService.class);

    public AudioManager(Context context) {}

    public int getStreamVolume(int streamType) {
        return mService.getStreamVolume(streamType);
    }

    public int getStreamMaxVolume(int streamType) {
        return mService.getStreamMaxVolume(streamType);
    }

    public void setStreamVolume(int streamType, int index, int flags) {
        mService.setStreamVolume(streamType, index);
    }

    public void adjustStreamVolume(int streamType, int direction, int flags) {
        setStreamVolume(streamType, getStreamVolume(streamType) + direction, flags);
    }
}
