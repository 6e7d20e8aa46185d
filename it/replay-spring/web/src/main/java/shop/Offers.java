package shop;

import org.mapstruct.Mapper;

@Mapper(componentModel = "spring")
public interface Offers {
    record Offer(String name, int cents) {}

    Offer of(Item item);
}
