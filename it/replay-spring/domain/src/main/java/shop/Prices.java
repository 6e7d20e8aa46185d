package shop;

public class Prices {
    public Item of(String name) {
        return new Item(name, 100);
    }
    // more
}
