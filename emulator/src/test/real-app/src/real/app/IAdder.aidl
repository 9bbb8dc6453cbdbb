package real.app;

interface IAdder {
    String add(int a, int b);
}
