import dev.redgreen.atdd.it.Project

def git = Project.of(binding.variables).init()
git.commit('Start')
git.git('tag', 'start')

// One test needs the sibling module's change. The other needs the application class's, which Spring Boot would remember.
git.edit('web/src/test/java/shop/ShopControllerTest.java', '// more', '''
    @Test
    void coffeeCostsMore() throws Exception {
        mvc.perform(get("/items/coffee")).andExpect(content().json("{cents: 250}"));
    }

    @Test
    void chargesInEuros() throws Exception {
        mvc.perform(get("/currency")).andExpect(content().string("EUR"));
    }''').commit('red: coffee in euros')
git.edit('domain/src/main/java/shop/Prices.java', '100', 'name.equals("coffee") ? 250 : 100')
git.edit('web/src/main/java/shop/ShopApplication.java', '"?"', '"EUR"').commit('green: coffee in euros')

return true
