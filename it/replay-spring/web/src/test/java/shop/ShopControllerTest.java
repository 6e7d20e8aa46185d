package shop;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mockito.Mockito.verify;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.get;
import static org.springframework.test.web.servlet.result.MockMvcResultMatchers.content;

import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.boot.test.autoconfigure.web.servlet.AutoConfigureMockMvc;
import org.springframework.boot.test.context.SpringBootTest;
import org.springframework.test.context.bean.override.mockito.MockitoSpyBean;
import org.springframework.test.web.servlet.MockMvc;

@SpringBootTest
@AutoConfigureMockMvc
class ShopControllerTest {
    @Autowired
    MockMvc mvc;

    @MockitoSpyBean
    Prices prices;

    @Test
    void offersTea() throws Exception {
        mvc.perform(get("/items/tea")).andExpect(content().json("{name: tea, cents: 100}"));

        verify(prices).of("tea");
    }

    @Test
    void knowsItsVersion(@Value("${shop.version}") String version) {
        assertThat(version).isEqualTo("1");
    }
    // more
}
