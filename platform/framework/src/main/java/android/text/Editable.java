package android.text;

/** Text that can be changed in place. It has no spans. */
public interface Editable extends CharSequence, Appendable {
    Editable replace(int st, int en, CharSequence text);

    default Editable insert(int where, CharSequence text) {
        return replace(where, where, text);
    }

    default Editable delete(int st, int en) {
        return replace(st, en, "");
    }

    default void clear() {
        delete(0, length());
    }

    @Override
    default Editable append(CharSequence text) {
        return insert(length(), text);
    }

    @Override
    default Editable append(CharSequence text, int start, int end) {
        return append(text.subSequence(start, end));
    }

    @Override
    default Editable append(char text) {
        return append(String.valueOf(text));
    }
}
