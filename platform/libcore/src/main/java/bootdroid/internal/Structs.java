package bootdroid.internal;

import jnr.ffi.Memory;
import jnr.ffi.Platform;
import jnr.ffi.Runtime;
import jnr.ffi.StructLayout;

/** The C structures that {@link Linux}'s functions take. JNR-FFI works out their offsets. */
public final class Structs {
    public static final PollFd POLLFD = new PollFd();
    public static final EpollEvent EPOLL_EVENT = new EpollEvent();

    private Structs() {}

    /** A layout that can make room for an array of its kind. */
    public abstract static class Layout extends StructLayout {
        Layout() {
            super(Runtime.getSystemRuntime());
        }

        public jnr.ffi.Pointer allocate(int count) {
            return Memory.allocate(getRuntime(), count * size());
        }

        public jnr.ffi.Pointer element(jnr.ffi.Pointer array, int index) {
            return array.slice((long) index * size());
        }
    }

    /** {@code struct pollfd}. */
    public static final class PollFd extends Layout {
        public final Signed32 fd = new Signed32();
        public final Signed16 events = new Signed16();
        public final Signed16 revents = new Signed16();
    }

    /** {@code struct epoll_event}, which is packed on x86-64 alone. */
    public static final class EpollEvent extends Layout {
        public final Signed32 events = new Signed32();
        public final Signed64 data =
                new Signed64(
                        at(Platform.getNativePlatform().getCPU() == Platform.CPU.X86_64 ? 4 : 8));
    }

    /** {@code struct __user_cap_header_struct}. */
    public static final class CapabilityHeader extends Layout {
        public final Signed32 version = new Signed32();
        public final Signed32 pid = new Signed32();
    }

    /** {@code struct __user_cap_data_struct}: 32 capabilities. */
    public static final class CapabilitySets extends Layout {
        public final Signed32 effective = new Signed32();
        public final Signed32 permitted = new Signed32();
        public final Signed32 inheritable = new Signed32();
    }
}
