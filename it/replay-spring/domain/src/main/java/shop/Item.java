package shop;

import lombok.Value;

@Value
public class Item {
    String name;
    int cents;
}
