package dev.redgreen.atdd.source.production;

import static org.assertj.core.api.Assertions.assertThat;

import dev.redgreen.atdd.history.TestRepository;
import dev.redgreen.atdd.source.JavaFiles;
import dev.redgreen.atdd.source.Layout;
import dev.redgreen.atdd.source.production.Edit.Kind;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each row is the members of one class, before and after a commit. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class ProductionDiffTest {
    private static final String CART = "src/main/java/Cart.java";

    private TestRepository git;

    @BeforeAll
    void makeARepository(@TempDir Path directory) {
        git = TestRepository.in(directory);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '`', textBlock = """
            int f(int a) { int b = a * 2; return b + b; } => /** Doubles. */ @Override int f(final int n) { final var twice = (n * 2); return twice + twice; }
            void f() { if (ok) n += 1; } => void f() throws Exception { if (this.ok) { this.n++; } }
            List<String> f() { return new java.util.ArrayList<String>(g()); } => List<String> f() { return new ArrayList<>(g()); }
            boolean f(int a) { return a > 1_000 && null != s; } => boolean f(int a) { return 1000 < a && s != null; }
            String f() { return "a, " + "b" + n + "c" + "d"; } => String f() { return "a, b" + n + "cd"; }
            X x = new X() { int a() { return 1; } int b() { return 2; } }; => X x = new X() { int b() { return 2; } int a() { return 1; } };
            @Get(value = "/a") @Column(name = "a", size = 3) int f() { return ok == true ? 1 : 2; } => @Get("/a") @Column(size = 3, name = "a") int f() { return ok ? 1 : 2; }
            void f() { all.forEach(x -> { g(x, 1); }); } => void f() { all.forEach(item -> g(item, 1)); }
            long id; => @ToString.Include @Builder.Default long id;
            static class Line { int n; } => @Value @With @Jacksonized static class Line { int n; }
            @Mapping(target = SKU) @Mapping(target = PRICE) abstract B f(A a); => @Mapping(target = PRICE) @Mapping(target = SKU) abstract B f(A a);
            int f() { return g(); } => private static final Logger LOG = logger(); int f() { LOG.info(MARK); return g(); }
            """)
    void seesNoChangeInLayoutLocalNamesOrSpelling(String before, String after) {
        assertThat(kindOf(before, after)).isEqualTo(Kind.MECHANICAL);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '`', textBlock = """
            void f(int n) { if (n < 0) throw new StateException("bad"); } => void f(int n) { if (n < 0) throw new StateException("negative: " + n); }
            void f() { g(); } => void f() { if (log.isDebugEnabled()) { log.debug("g {}", n); } g(); }
            void f(X x) { requireNonNull(x, "x"); } => void f(X x) { requireNonNull(x, "An x is needed"); }
            void f() { errors.add("Too short"); } => void f() { errors.add("Must be longer"); }
            @NotBlank String sku; => @NotBlank(message = "required") String sku;
            static final String ERROR = "No such item"; => static final String ERROR = "Item not found";
            """)
    void tellsLogAndErrorText(String before, String after) {
        assertThat(kindOf(before, after)).isEqualTo(Kind.TEXT);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '`', textBlock = """
            int n; => int n; void a() {} int b() { return -1; } String c() { return ""; } List<X> d() { return List.of(); } int[] e() { return new int[0]; }
            int n; => int n; int f(int a) { throw new UnsupportedOperationException(); } Optional<X> g() { return Optional.empty(); }
            int n; => int n; Cart(int n) { this.n = n; } int getN() { return n; } void setN(int n) { this.n = n; } final List<X> all = new ArrayList<>();
            int n; => int n; record Line(String sku) {} enum Mode { A, B } interface Port { void send(); }
            Cart(A a) { this.a = a; start(); } => B b; Cart(A a, B b) { this.a = a; this.b = Objects.requireNonNull(b); start(); }
            int f(int a) { return a * 2; } int g() { return f(3); } => int f(Mode m, int a) { return a * 2; } int g() { return f(null, 3); }
            private int f(int a) { return a * 2; } => int f(int a) { return a * 2; }
            void f() {} => int f() { return 0; }
            int n; => int n; @GetMapping("/a") ResponseEntity<List<X>> a() { return ResponseEntity.ok(List.of()); }
            int n; => int n; @PostMapping("/a") ResponseEntity<X> a(@RequestBody X x) { return ResponseEntity.status(HttpStatus.NOT_IMPLEMENTED).build(); }
            int n; => int n; @PutMapping("/a") ResponseEntity<X> a() { return new ResponseEntity<>(null, HttpStatus.OK); }
            int n; => int n; @DeleteMapping("/a") Mono<ResponseEntity<Void>> a() { return Mono.just(ResponseEntity.noContent().build()); }
            enum Offer { NONE } => enum Offer { NONE, HALF { @Override int off(int n) { throw new UnsupportedOperationException(); } } }
            enum Offer { NONE(n -> n) } => enum Offer { NONE(n -> n), HALF(n -> 0) }
            enum K { A } int f(K k) { return switch (k) { case A -> 1; }; } => enum K { A, B } int f(K k) { return switch (k) { case A -> 1; case B -> throw new UnsupportedOperationException(); }; }
            int n; => int n; static GoneException gone(long id) { return new GoneException(GONE, "No order " + id, HttpStatus.GONE); }
            int n; => int n; static Cart accepted(String id) { return new Cart(Outcome.ACCEPTED, id, null); }
            Cart(A a) { this.a = a; } => String topic; Cart(A a, @Value("${topic}") String topic) { this.a = a; this.topic = topic; }
            @Autowired private Tax tax; => private final Tax tax; Cart(Tax tax) { this.tax = tax; }
            int n; => int n; static class Gone extends RuntimeException { Gone(long id, Throwable cause) { super("No order " + id, cause); } }
            int n; => int n; static class Builder { int size; Builder size(int size) { this.size = size; return this; } Box build() { return new Box(size); } }
            int n; => int n; Cart() { this(Clock.systemUTC()); } Cart(Clock clock) { this.clock = clock; }
            int n; => int n; public static void main(String[] args) { SpringApplication.run(Cart.class, args); }
            int f(int a, int b) { return a - b; } int g() { return f(5, n); } => int f(int b, int a) { return a - b; } int g() { return f(n, 5); }
            """)
    void tellsScaffold(String before, String after) {
        assertThat(kindOf(before, after)).isEqualTo(Kind.SCAFFOLD);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '`', textBlock = """
            @RequestMapping(value = "/a", method = RequestMethod.GET) void f() {} => @GetMapping("/a") void f() {}
            @RequestMapping(path = {"/a"}, method = {POST}, produces = "b") void f() {} => @PostMapping(value = "/a", produces = "b") void f() {}
            """)
    void seesOneAnnotationInItsSpellings(String before, String after) {
        assertThat(kindOf(before, after)).isEqualTo(Kind.MECHANICAL);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '`', textBlock = """
            int sum; int f() { return sum * 2; } int g() { return f() + 1; } => int total; int twice() { return total * 2; } int g() { return twice() + 1; }
            int f(int a) { return a * 90 / 100; } => static final int RATE = 90; int f(int a) { return a * RATE / 100; }
            int f(int a) { return g(a) + 1; } => int f(int a) { int base = g(a); return base + 1; }
            int f(int a) { if (a < 0) throw new E(); return a * 2; } => int f(int a) { check(a); return twice(a); } void check(int n) { if (n < 0) throw new E(); } int twice(int n) { return n * 2; }
            int f() { int s = 0; for (int x : xs) s += x; return s * 2; } => int f() { int sum = sum(); return sum * 2; } int sum() { int t = 0; for (int x : xs) t += x; return t; }
            int f(int a) { return half(a) + 1; } private int half(int n) { return n / 2; } => int f(int a) { return a / 2 + 1; }
            int f(int a) { if (a != 0) { g(); return 1; } else { return 2; } } => int f(int a) { if (a == 0) return 2; g(); return 1; }
            boolean f() { if (all.size() == 0) return true; return false; } => boolean f() { return all.isEmpty(); }
            int mLow; int mHigh; int f() { return mHigh - mLow; } => int top; int bottom; int f() { return this.top - this.bottom; }
            void f() { for (X x : all) { if (x.ok()) { continue; } else { g(x); } } } => void f() { for (X x : all) { if (x.ok()) { continue; } g(x); } }
            void f() { on(new Listener() { @Override public void hear(Event e) { g(e, 1); } }); } => void f() { on(event -> g(event, 1)); }
            void f() { try { g(); } catch (A a) { h(a); } catch (B b) { h(b); } } => void f() { try { g(); } catch (A | B e) { h(e); } }
            X f() { return all.stream().collect(Collectors.toList()); } => X f() { return all.stream().toList(); }
            int f(Object o) { if (o instanceof Item) { Item it = (Item) o; return it.n(1); } return 0; } => int f(Object o) { if (o instanceof Item item) { return item.n(1); } return 0; }
            boolean f(Object o) { if (!(o instanceof Item)) return false; return n == ((Item) o).n; } => boolean f(Object o) { return o instanceof Item other && n == other.n; }
            int f(K k) { switch (k) { case A: case B: return 1; case C: g(); return 2; default: throw new E(); } } => int f(K k) { return switch (k) { case A, B -> 1; case C -> { g(); yield 2; } default -> throw new E(); }; }
            int f(int k) { switch (k) { case 1: return 5; } return 0; } => int f(int k) { return switch (k) { case 1 -> 5; default -> 0; }; }
            void f(K k) { switch (k) { case A: g(); break; default: h(); } } => void f(K k) { switch (k) { case A -> g(); default -> h(); } }
            void f(K k) { int r; switch (k) { case A: r = 1; break; default: r = 2; break; } g(r); } => void f(K k) { int r = switch (k) { case A -> 1; default -> 2; }; g(r); }
            void f(int k) { if (k == 1) g(); else if (k == 2 || k == 3) h(); } => void f(int k) { switch (k) { case 1 -> g(); case 2, 3 -> h(); } }
            X f() { return all.map(x -> x.name()); } => X f() { return all.map(Item::name); }
            int f(int a) { return a / 2 + 1; } int half(int n) { return n / 2; } => int f(int a) { return half(a) + 1; } int half(int n) { return n / 2; }
            static final int MOST = 9; void f() { if (n > MOST) g(); } => static final int MOST = 9; void f() { if (isFull()) g(); } boolean isFull() { return n > MOST; }
            void f() { a(); n++; } void a() { g(1); } => void f() { step(); } void step() { first(); n++; } void first() { a(); } void a() { g(1); }
            void f(int a) { if (a > 0) { g(a); h(); } } => void f(int a) { if (a <= 0) return; g(a); h(); }
            void f() { for (X x : all) { if (x.ok()) g(x); } } => void f() { for (X x : all) { if (!x.ok()) continue; g(x); } }
            void f(X x) { if (x != null) { if (x.ok()) g(x); } } => void f(X x) { if (x != null && x.ok()) g(x); }
            record Line(int cost, int n) {} int f(Line l) { return l.cost() * 2; } => record Line(int price, int n) {} int f(Line l) { return l.price() * 2; }
            @Data static class Line { int cost; } int f(Line l) { return l.getCost() * 2; } => @Data static class Line { int price; } int f(Line l) { return l.getPrice() * 2; }
            X f() { return all.map(x -> x.n() * 2); } => X f() { return all.map(this::twice); } int twice(X x) { return x.n() * 2; }
            void f() { throw new StateException("not now"); } => static final String LATE = "not now"; void f() { throw new StateException(LATE); }
            int f() { int a; a = g(1); return a + a; } => int f() { int a = g(1); return a + a; }
            void f() { g(1); } => void f() { long start = System.nanoTime(); g(1); log.debug("{}", System.nanoTime() - start); }
            int f() { return 1 + n; } int unused() { return n * 7; } => int f() { return 1 + n; }
            """)
    void tellsRenamesExtractionsInliningAndDeletions(String before, String after) {
        assertThat(kindOf(before, after)).isEqualTo(Kind.RESTRUCTURE);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '`', textBlock = """
            int f(int a) { return a * 2; } => int f(int a) { return 0; }
            int f(int a) { return a * 2; } => int f(int a) { throw new UnsupportedOperationException(); }
            int f(int a, int b) { return a - b; } => int f(int a, int b) { return b - a; }
            boolean f(int a) { return a > 1; } => boolean f(int a) { return a >= 1; }
            void f() { synchronized (this) { n++; } } => void f() { n++; }
            synchronized void f() { n++; } => void f() { n++; }
            void f() { save(); } => @Transactional void f() { save(); }
            static final int LIMIT = 10; => static final int LIMIT = 11;
            String f() { return "Hello world"; } => String f() { return "Hello Ann"; }
            void f() { throw new StateException("x"); } => void f() { throw new ArgumentException("x"); }
            int f() { int was = n; n++; return was; } => int f() { n++; return n; }
            int f() { int size = all.size(); all.add(x); return size; } => int f() { all.add(x); return all.size(); }
            void f() { try { g(); } catch (A a) { h(a); } catch (B b) { k(b); } } => void f() { try { g(); } catch (A | B e) { h(e); } }
            void f() { a(); b(); } => void f() { b(); a(); }
            boolean f(Object o) { return o instanceof Item; } => boolean f(Object o) { return o instanceof Box box; }
            void f(K k) { switch (k) { case A: g(); default: h(); } } => void f(K k) { switch (k) { case A -> g(); default -> h(); } }
            int f(int k) { return switch (k) { case 1 -> 5; default -> 0; }; } => int f(int k) { return switch (k) { case 1, 2 -> 5; default -> 0; }; }
            void f() { for (K k : all) switch (k) { case A: if (n > 0) break; g(); } } => void f() { for (K k : all) if (k == A) { if (n > 0) break; g(); } }
            @RequestMapping(value = "/a", method = RequestMethod.GET) void f() {} => @PostMapping("/a") void f() {}
            @RequestMapping("/a") void f() {} => @GetMapping("/a") void f() {}
            void f(int a) { if (a < 0) throw new E(); g(a); } => void f(int a) { g(a); }
            void f() { g(); } => void f() { log.info("{}", all.remove(0)); g(); }
            int f(int a) { return a * 2; } => int f(int a) { return twice(a); } int twice(int n) { return n * 3; }
            int f(int a) { return a * 2; } => int g(int a) { return a * 3; }
            int f(int a) { return a; } => int f(int a, int b) { return a + b; }
            int f() { return g(1); } int g(int a) { return a; } => int f() { return g(2); } int g(int a) { return a; }
            String name() { return null; } => String name() { return name; }
            record Line(int cost, int n) {} int f(Line l) { return l.cost() * 2; } => record Line(int price, int n) {} int f(Line l) { return l.n() * 2; }
            void f() { for (X x : all) { if (x.ok()) g(x); } } => void f() { for (X x : all) { if (!x.ok()) return; g(x); } }
            void f(X x) { if (x != null) { if (x.ok()) g(x); } else h(); } => void f(X x) { if (x != null && x.ok()) g(x); else h(); }
            @Size(min = 1, max = 3) String s; => @Size(max = 1, min = 3) String s;
            X f() { return all.map(x -> x.n() * 2); } => X f() { return all.map(this::twice); } int twice(X x) { return x.n() * 3; }
            int n; => int n; int f() { return 42; }
            int n; => int n; ResponseEntity<X> a() { return ResponseEntity.ok(orders.all()); }
            int n; => int n; ResponseEntity<String> a() { return ResponseEntity.ok("Hello"); }
            X a() { return ResponseEntity.ok().build(); } => X a() { return ResponseEntity.noContent().build(); }
            enum Offer { NONE } => enum Offer { NONE, HALF { @Override int off(int n) { return n / 2; } } }
            enum K { A } int f(K k) { return switch (k) { case A -> 1; }; } => enum K { A, B } int f(K k) { return switch (k) { case A -> 1; case B -> 2; }; }
            enum K { A, B } int f(K k) { return switch (k) { default -> 1; }; } => enum K { A, B } int f(K k) { return switch (k) { case B -> 0; default -> 1; }; }
            int n; => int n; static Cart standard() { return new Cart(499); }
            Cart(@Value("${most:5}") int n) { this.n = n; } => Cart(@Value("${most:9}") int n, B b) { this.n = n; this.b = b; }
            String sku; => @jakarta.validation.constraints.NotNull String sku;
            int f() { return n; } => int f() { /* \\u002a/ n++; /* */ return n; }
            int n; => int n; @Bean Fee fee(Plan plan) { return plan.isGold() ? new NoFee() : new FlatFee(); }
            int n; => int n; @Bean CommandLineRunner seed(Users users) { return args -> users.save(admin()); }
            int n; => int n; @Bean SecurityFilterChain chain(HttpSecurity http) { return http.build(); }
            int n; => int n; @Bean RouterFunction<X> routes(Orders orders) { return route(GET("/orders"), orders::all); }
            @EnableWebSecurity static class Rules {} => @EnableWebSecurity @Profile("prod") static class Rules {}
            @Column(length = 9) String sku; => @Column(length = 20) @Size(max = 20) String sku;
            @Column Status status = OPEN; => @Column(nullable = false) Status status = PAID;
            int n; => int n; Box pack() { return new Box(n); }
            int n; => int n; Cart() { this.n = load(); }
            int n; => int n; public static void main(String[] args) { System.out.println("Hello"); }
            int n; => int n; IntUnaryOperator rule = a -> a * 2;
            """)
    void takesAllElseForLogic(String before, String after) {
        assertThat(kindOf(before, after)).isEqualTo(Kind.LOGIC);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '`', textBlock = """
            int n; => int n; @Bean @Primary RestClient.Builder client(Tracing tracing) { return RestClient.builder().requestInterceptor(tracing); }
            @Bean Pool pool() { Pool pool = new Pool(); return pool; } => @Bean Pool pool() { Pool pool = new Pool(); pool.setName("orders"); return pool; }
            int n; => int n; @Configuration static class Queues { private Map<String, Object> settings() { return Map.of(HOST, host); } }
            int n; => int n; @Bean static BeanFactoryPostProcessor first() { return beans -> { if (beans.containsBean("a")) beans.getBeanDefinition("a").setPrimary(true); }; }
            static class Poller {} => @Component("orderPoller") static class Poller {}
            @OneToOne User user; => @ManyToOne(fetch = FetchType.LAZY) @JoinColumn(name = "user_id") User user;
            @OneToMany Set<Role> roles; => @OneToMany(cascade = ALL) Set<Role> roles = new HashSet<>();
            """)
    void tellsBeansAndEntityMappings(String before, String after) {
        assertThat(kindOf(before, after)).isEqualTo(Kind.WIRING);
    }

    @Test
    void followsAMethodThatMovesToAnotherClassUnderAnotherName() {
        git.write(CART, "class Cart { int n; int shipping(int grams) { return grams > 2000 ? 990 : 490; } }")
                .commit("before");
        git.write(CART, "class Cart { int n; }")
                .write(
                        "src/main/java/Rates.java",
                        "class Rates { static int costOf(int weight) { return weight > 2000 ? 990 : 490; } }")
                .commit("after");

        assertThat(changes().hasLogic()).isFalse();
        assertThat(changes().followable().renames()).containsExactly(Map.entry("shipping", "costOf"));
    }

    @Test
    void showsChangedLinesWithTheirRelativeIndentation() {
        kindOf("int n;", """
                int n;
                    int f() {
                        return n * 2;
                    }
                """);

        assertThat(changes().logic().get(0).excerpt().after()).isEqualTo("int f() {\n    return n * 2;\n}");
    }

    @Test
    void followsARenamedTypeAndAMethodThatMovesToANewOne() {
        git.write(
                        CART,
                        "public class Cart { int n; int f() { return half(n) + 1; } static int half(int a) { return a / 2; } void clear() { n = 0; } }")
                .commit("before");
        git.delete(CART)
                .write(
                        "src/main/java/Basket.java",
                        "public class Basket { int n; int f() { return Maths.half(n) + 1; } void clear() { n = 0; } }")
                .write(
                        "src/main/java/Maths.java",
                        "public class Maths { public static int half(int a) { return a / 2; } }")
                .commit("after");

        ProductionChanges changes = changes();

        assertThat(changes.hasLogic()).isFalse();
        assertThat(changes.followable().renames()).containsExactly(Map.entry("Cart", "Basket"));
        assertThat(changes.followable().removed()).isEmpty();
        assertThat(changes.newApi()).isEmpty();
    }

    @Test
    void extractsAMethodOfOneNameInTwoFiles() {
        git.write(CART, "class Cart { int f() { return n * 2; } }")
                .write("src/main/java/Tax.java", "class Tax { int f() { return n * 3; } }")
                .commit("before");
        git.write(CART, "class Cart { int f() { return g(); } int g() { return n * 2; } }")
                .write("src/main/java/Tax.java", "class Tax { int f() { return g(); } int g() { return n * 3; } }")
                .commit("after");

        assertThat(changes().hasLogic()).isFalse();
    }

    @Test
    void methodsThatDoubleOneAnotherAreNotExpandedWithoutEnd() {
        String doubling = IntStream.range(0, 6)
                .mapToObj(i -> "int g%d(int a) { return g%d(g%2$d(g%2$d(a + a + a + a))); }".formatted(i, i + 1))
                .collect(Collectors.joining());

        assertThat(kindOf("int f() { return 1; }", "int f() { return g0(1); }" + doubling))
                .isEqualTo(Kind.LOGIC);
    }

    @Test
    void tellsTestsWhatWasRemovedAndReworded() {
        kindOf(
                "int old() { return 7 * n; } void f() { throw new BadException(\"No such item\"); }",
                "void f() { throw new BadException(\"Item not found\"); }");

        assertThat(changes().followable().removed()).containsExactly("Cart#old");
        assertThat(changes().followable().rewordings()).containsExactly(Map.entry("No such item", "Item not found"));
    }

    @Test
    void markingAFileAsGeneratedHidesNothing() {
        git.write(CART, "class Cart { int f() { return 1; } }").commit("before");
        git.write(CART, "@Generated class Cart { int f() { return 2; } }").commit("marked");
        assertThat(changes().hasLogic()).isTrue();

        git.write(
                        "src/main/java/Parser.java",
                        "// Generated by a grammar tool. Do not edit.\nclass Parser { int f() { return 3; } }")
                .commit("generated");
        assertThat(changes().matters()).isFalse();
    }

    @Test
    void judgesKotlinByItsTokens() {
        String path = "src/main/kotlin/Till.kt";
        git.write(path, "class Till {\n  fun sum(): Int = TODO()\n}").commit("scaffold");
        assertThat(changes().edits()).extracting(Edit::kind).containsExactly(Kind.SCAFFOLD);

        git.write(path, "import a.b\n// The till.\nclass Till { fun sum(): Int = TODO() }")
                .commit("format");
        assertThat(changes().matters()).isFalse();

        git.edit(path, "TODO()", "items.sum()").commit("logic");
        assertThat(changes().hasLogic()).isTrue();
    }

    private Kind kindOf(String before, String after) {
        git.write(CART, "class Cart { " + before + " }").commit("before");
        git.write(CART, "class Cart { " + after + " }").commit("after");
        return changes().edits().stream()
                .map(Edit::kind)
                .max(Comparator.naturalOrder())
                .orElseThrow();
    }

    private ProductionChanges changes() {
        return ProductionDiff.of(git.revision("HEAD"), Layout.conventional(List.of()), new JavaFiles());
    }
}
