package android.database;

/** A cursor that a provider may return. Android's also fills windows of shared memory. */
public interface CrossProcessCursor extends Cursor {
    /** Called before each move to another row. Returning false refuses the move. */
    boolean onMove(int oldPosition, int newPosition);
}
