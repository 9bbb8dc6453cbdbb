package bootdroid.rebuild;

/** Says why only a full build is sure to give the right result. */
final class NeedsMaven extends Exception {
    NeedsMaven(String reason) {
        super(reason);
    }
}
