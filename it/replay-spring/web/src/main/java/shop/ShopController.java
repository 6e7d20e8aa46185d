package shop;

import lombok.RequiredArgsConstructor;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequiredArgsConstructor
class ShopController {
    private final Prices prices;
    private final Offers offers;
    private final String currency;

    @GetMapping("/items/{name}")
    Offers.Offer item(@PathVariable String name) {
        return offers.of(prices.of(name));
    }

    @GetMapping("/currency")
    String currency() {
        return currency;
    }
    // more
}
