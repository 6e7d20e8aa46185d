package dev.redgreen.atdd.audit;

import dev.redgreen.atdd.audit.policy.Gate;
import dev.redgreen.atdd.audit.waiver.WaiverMode;
import dev.redgreen.atdd.finding.Policy;
import dev.redgreen.atdd.finding.Preset;
import dev.redgreen.atdd.history.TestRepository;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;

/** A small project in a real repository, with the moves that a cycle is made of. */
public final class Shop {
    public static final String CART = "src/main/java/shop/Cart.java";
    public static final String CART_TEST = "src/test/java/shop/CartTest.java";
    public static final String TAX = "src/main/java/shop/Tax.java";

    public final TestRepository git;
    private final String base;

    public Shop(Path directory) {
        git = TestRepository.in(directory);
        git.write(CART, """
                package shop;

                public class Cart {
                    public int total(int price) {
                        return price * 1;
                    }
                    // members
                }
                """);
        git.write(TAX, """
                package shop;

                public class Tax {
                    public int rate() {
                        return 20;
                    }
                }
                """);
        base = git.commit("Start the shop");
    }

    /** Adds a test of {@code Cart.total} to {@code CartTest}. */
    public Shop cartTest(String name) {
        return test(
                "CartTest",
                name,
                "assertEquals(" + name.length() + ", new Cart().total(" + Math.abs(name.hashCode() % 1000) + "));");
    }

    public Shop taxTest(String name) {
        return test("TaxTest", name, "assertEquals(" + name.length() + ", new Tax().rate());");
    }

    public Shop test(String testClass, String name, String body) {
        String path = "src/test/java/shop/" + testClass + ".java";
        if (!Files.exists(git.directory().resolve(path))) {
            git.write(path, """
                    package shop;

                    import static org.junit.jupiter.api.Assertions.*;

                    import org.junit.jupiter.api.*;

                    class %s {
                        // tests
                    }
                    """.formatted(testClass));
        }
        git.edit(path, "// tests", "@Test\n    void " + name + "() {\n        " + body + "\n    }\n\n    // tests");
        return this;
    }

    /** Changes what {@code Cart.total} computes, differently each time. */
    public Shop cartLogic() {
        git.edit(CART, "return price", "return price - 1");
        return this;
    }

    public Shop taxLogic() {
        git.edit(TAX, "return ", "return 1 + ");
        return this;
    }

    public Shop cartMember(String member) {
        git.edit(CART, "// members", member + "\n    // members");
        return this;
    }

    public Shop write(String path, String text) {
        git.write(path, text);
        return this;
    }

    public Shop edit(String path, String from, String to) {
        git.edit(path, from, to);
        return this;
    }

    public String commit(String message) {
        return git.commit(message);
    }

    public AuditResult audit(Policy policy) {
        return Audit.run(git.history(base), AuditSettings.of(policy));
    }

    public AuditResult audit() {
        return audit(Policy.of(Preset.STANDARD));
    }

    /** The audit as it is reported, with waivers applied and offered. */
    public AuditResult reported() {
        return new Gate(git.history(base), WaiverMode.ANY, "")
                .apply(audit(), Policy.of(Preset.STANDARD), Gate::isAudited);
    }

    public AuditResult auditSince(String commit) {
        return Audit.run(git.history(commit), AuditSettings.of(Policy.of(Preset.STANDARD)));
    }

    /** The phases of the commits after the first, as in "red green". */
    public String phases() {
        return audit().commits().stream().map(commit -> commit.phase().id()).collect(Collectors.joining(" "));
    }

    /** The findings, each as in "error mixed-commit". */
    public List<String> findings() {
        return findings(audit());
    }

    public List<String> findings(Preset preset) {
        return findings(audit(Policy.of(preset)));
    }

    public static List<String> findings(AuditResult result) {
        return result.findings().stream()
                .map(finding -> finding.level().id() + " " + finding.rule().id())
                .toList();
    }
}
