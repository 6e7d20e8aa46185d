package shop;

import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.context.annotation.Bean;

@SpringBootApplication
class ShopApplication {
    @Bean
    Prices prices() {
        return new Prices();
    }

    @Bean
    String currency() {
        return "?";
    }
}
