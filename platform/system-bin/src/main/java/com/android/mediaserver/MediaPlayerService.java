package com.android.mediaserver;

import static android.media.IMediaPlayerClient.MEDIA_ERROR;
import static android.media.IMediaPlayerClient.MEDIA_PLAYBACK_COMPLETE;
import static android.media.IMediaPlayerClient.MEDIA_PREPARED;
import static android.media.IMediaPlayerClient.MEDIA_SEEK_COMPLETE;

import android.media.AudioManager;
import android.media.IMediaPlayer;
import android.media.IMediaPlayerClient;
import android.media.IMediaPlayerService;
import android.media.MediaPlayer;
import android.os.Handler;
import android.os.HandlerThread;
import android.os.IBinder;
import android.os.ParcelFileDescriptor;
import android.os.RemoteException;
import android.os.SystemClock;
import android.util.Log;

import com.android.mediaserver.WavExtractor.BadMediaException;
import com.android.mediaserver.WavExtractor.Track;

import bootdroid.Mirrors;
import bootdroid.binder.AidlStub;
import bootdroid.binder.Required;
import bootdroid.debug.ServiceStub;

import org.jspecify.annotations.Nullable;

import java.io.FileInputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.channels.FileChannel;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;

/**
 * Makes a player for each {@link MediaPlayer}. To play is to let the clock run: a player's position
 * is worked out when it is asked for, and a message is due when the file would end.
 */
@Mirrors("frameworks/av/media/libmediaplayerservice/MediaPlayerService.cpp")
final class MediaPlayerService extends ServiceStub implements IMediaPlayerService {
    static final int MAX_PLAYERS_PER_UID = 256;

    private static final String TAG = "MediaPlayerService";

    private final List<Client> mClients = new CopyOnWriteArrayList<>();

    /** Sends all events, in order. Its thread starts with the first player, not with the boot. */
    private @Nullable Handler mEvents;

    @Override
    public synchronized IMediaPlayer create(IMediaPlayerClient listener) throws RemoteException {
        int uid = getCallingUid();
        if (mClients.stream().filter(each -> each.mUid == uid).count() >= MAX_PLAYERS_PER_UID) {
            throw new IllegalStateException(
                    "uid " + uid + " has " + MAX_PLAYERS_PER_UID + " players; release some");
        }
        if (mEvents == null) {
            HandlerThread thread = new HandlerThread("NuPlayerDriver");
            thread.setDaemon(true);
            thread.start();
            mEvents = new Handler(thread.getLooper());
        }
        Client client = new Client(Required.value(listener), mEvents);
        mClients.add(client);
        try {
            listener.asBinder().linkToDeath(client, 0);
        } catch (RemoteException died) {
            client.disconnect();
        }
        return client;
    }

    @Override
    protected void dump(PrintWriter out, List<String> args) {
        out.println("Clients: " + mClients.size());
        for (Client client : mClients) out.println("  " + client.describe());
    }

    private final class Client extends AidlStub implements IMediaPlayer, IBinder.DeathRecipient {
        private final int mPid = getCallingPid();
        private final int mUid = getCallingUid();
        private final IMediaPlayerClient mListener;
        private final Handler mHandler;
        private final Runnable mOnEnd = this::onEnd;

        // Guarded by this.
        private @Nullable Track mTrack;
        private int mSourceError = MediaPlayer.MEDIA_ERROR_IO;
        private int mStreamType = AudioManager.STREAM_MUSIC;
        private boolean mLooping;
        private boolean mPlaying;
        private boolean mAtEnd;

        /** The player was at mAnchorPosition when the uptime was mAnchorTime. */
        private int mAnchorPosition;

        private long mAnchorTime;

        Client(IMediaPlayerClient listener, Handler handler) {
            mListener = listener;
            mHandler = handler;
        }

        @Override
        public void binderDied() {
            disconnect();
        }

        @Override
        public void disconnect() {
            stop();
            mListener.asBinder().unlinkToDeath(this, 0);
            mClients.remove(this);
        }

        /** Reads the header now, so as to hold no descriptor. As on Android, prepare tells. */
        @Override
        public void setDataSource(ParcelFileDescriptor fd, long offset, long length) {
            try (FileInputStream in =
                    new ParcelFileDescriptor.AutoCloseInputStream(Required.value(fd))) {
                if (offset < 0) throw new IllegalArgumentException("Bad offset " + offset);
                FileChannel file = in.getChannel();
                WavExtractor extractor =
                        new WavExtractor(
                                (into, position) -> file.read(into, offset + position),
                                Math.min(length, file.size() - offset));
                setSource(extractor.getTrack(), 0);
            } catch (IOException e) {
                Log.e(TAG, "Cannot play the file of pid " + mPid + ": " + e.getMessage());
                setSource(
                        null,
                        e instanceof BadMediaException bad
                                ? bad.error
                                : MediaPlayer.MEDIA_ERROR_IO);
            }
        }

        private synchronized void setSource(@Nullable Track track, int error) {
            stop();
            mTrack = track;
            mSourceError = error;
        }

        @Override
        public synchronized void prepareAsync() {
            if (mTrack == null) {
                send(MEDIA_ERROR, MediaPlayer.MEDIA_ERROR_UNKNOWN, mSourceError);
            } else {
                send(MEDIA_PREPARED, 0, 0);
            }
        }

        @Override
        public synchronized void start() {
            setClock(mAtEnd ? 0 : getCurrentPosition(), true);
            mAtEnd = false;
        }

        @Override
        public synchronized void pause() {
            setClock(getCurrentPosition(), false);
        }

        @Override
        public synchronized void stop() {
            setClock(0, false);
        }

        @Override
        public synchronized void seekTo(int msec) {
            send(MEDIA_SEEK_COMPLETE, 0, 0);
            setClock(Math.max(0, Math.min(msec, getDuration())), mPlaying);
            mAtEnd = false;
        }

        @Override
        public synchronized void setLooping(boolean loop) {
            int position = getCurrentPosition();
            mLooping = loop;
            setClock(position, mPlaying);
        }

        @Override
        public synchronized void setAudioStreamType(int type) {
            mStreamType = type;
        }

        @Override
        public synchronized boolean isPlaying() {
            return mPlaying;
        }

        @Override
        public synchronized int getDuration() {
            return mTrack == null ? 0 : mTrack.durationMillis();
        }

        @Override
        public synchronized int getCurrentPosition() {
            if (!mPlaying || getDuration() == 0) return mAnchorPosition;
            long position = mAnchorPosition + SystemClock.uptimeMillis() - mAnchorTime;
            return (int) (mLooping ? position % getDuration() : Math.min(position, getDuration()));
        }

        private void setClock(int position, boolean playing) {
            mAnchorPosition = position;
            mAnchorTime = SystemClock.uptimeMillis();
            mPlaying = playing;
            mHandler.removeCallbacks(mOnEnd);
            if (playing && !mLooping) {
                mHandler.postAtTime(mOnEnd, mAnchorTime + getDuration() - position);
            }
        }

        private synchronized void onEnd() {
            // A call may have changed the clock while this waited for the lock.
            if (!mPlaying || mLooping || getCurrentPosition() < getDuration()) return;
            pause();
            mAtEnd = true;
            send(MEDIA_PLAYBACK_COMPLETE, 0, 0);
        }

        private void send(int msg, int ext1, int ext2) {
            mHandler.post(
                    () -> {
                        try {
                            mListener.notify(msg, ext1, ext2);
                        } catch (RemoteException died) {
                            // binderDied follows.
                        }
                    });
        }

        private synchronized String describe() {
            String state = mPlaying ? "playing" : "not playing";
            return "pid(%s), uid(%s), stream(%s), looping(%s), %s at %s of %s ms"
                    .formatted(
                            mPid,
                            mUid,
                            mStreamType,
                            mLooping,
                            state,
                            getCurrentPosition(),
                            getDuration());
        }
    }
}
