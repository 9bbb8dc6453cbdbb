package bootdroid.internal;

import jnr.ffi.provider.LoadedLibrary;
import jnr.posix.LinuxLibC;

/** What JNR-POSIX expects of the object that stands for the C library. */
public interface BoundLibC extends LinuxLibC, LoadedLibrary {}
