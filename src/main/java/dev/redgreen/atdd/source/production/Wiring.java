package dev.redgreen.atdd.source.production;

import dev.redgreen.atdd.source.Member;
import dev.redgreen.atdd.source.production.CodeNode.Op;
import dev.redgreen.atdd.source.production.MemberPairs.Pair;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Tells code that only declares beans or entity mappings from code that decides something. */
final class Wiring {
    private static final Pattern BEAN_ANNOTATION = Pattern.compile(
            "Bean|Component|Service|Repository|(?:Auto)?Configuration|Primary|Qualifier|Lazy|DependsOn|Import|LoadBalanced"
                    + "|Autowired|Inject|Named|Singleton|Profile|ConditionalOn\\w+|\\w+Scan|ConfigurationProperties|Enable\\w+");
    private static final Pattern ENTITY_ANNOTATION = Pattern.compile(
            "Entity|Table|Column|Id|IdClass|GeneratedValue|\\w+Generator|(?:One|Many)To(?:One|Many)|Join(?:Columns?|Table)|MapsId"
                    + "|Embedd(?:able|ed|edId)|MappedSuperclass|Enumerated|Lob|Basic|Temporal|JdbcTypeCode|ElementCollection"
                    + "|CollectionTable|AttributeOverrides?|Inheritance|Discriminator\\w+");

    private static final Set<String> ENTITY_CALLBACKS = Set.of("PrePersist", "PreUpdate");
    private static final Set<String> STAMPS = Set.of("now", "currentTimeMillis", "Date", "randomUUID");

    /** Routes and security rules are behaviour, however they are declared. */
    private static final Pattern ROUTES_OR_SECURITY = Pattern.compile(
            "(?i:.*(?:security|cors|csrf).*)|PasswordEncoder|RouterFunction|Route(?:Locator|Builder)|\\w+RegistrationBean"
                    + "|(?:Web|OncePerRequest)?Filter|HandlerInterceptor|WebMvcConfigurer|(?:Rest)?Controller(?:Advice)?");

    /** What these decide is only which beans there are. */
    private static final Pattern EDITS_BEAN_DEFINITIONS =
            Pattern.compile("Bean(?:Factory|DefinitionRegistry)PostProcessor");

    private Wiring() {}

    /** Whether a member only makes a bean, helps the methods beside it to, or fills in an entity before it is stored. */
    static boolean is(Member member, NormalizedMember code) {
        if (!member.annotations().isEmpty() && ENTITY_CALLBACKS.containsAll(member.annotations())) {
            return code.body().parts().stream().allMatch(statement -> isStamp(statement) || fillsInADefault(statement));
        }
        Member owner = member.owner();
        boolean helper =
                member.has("private") && owner != null && owner.annotations().contains("Configuration");
        return member.kind() == Member.Kind.METHOD
                && (member.annotations().contains("Bean") || helper)
                && names(code.modifiers().parts())
                        .allMatch(BEAN_ANNOTATION.asMatchPredicate().or("Value"::equals))
                && (!code.body().contains(Wiring::decides)
                        || MethodText.returnType(member).stream().anyMatch(EDITS_BEAN_DEFINITIONS.asMatchPredicate()))
                && !isAboutRoutesOrSecurity(member);
    }

    /** Whether both versions of a member are wiring, or they differ only in annotations that are. */
    static boolean isChange(Pair pair, NormalizedMember before, NormalizedMember after) {
        if (is(pair.before(), before) && is(pair.after(), after)) {
            return true;
        }
        boolean sameBody = before.body().equals(after.body())
                || (!pair.after().isCallable()
                        && BodyKind.isDefault(before.body())
                        && BodyKind.isDefault(after.body()));
        List<CodeNode> old = before.modifiers().parts();
        List<CodeNode> now = after.modifiers().parts();
        List<CodeNode> changed = Stream.concat(old.stream(), now.stream())
                .filter(annotation -> old.contains(annotation) != now.contains(annotation))
                .toList();
        return sameBody
                && !changed.isEmpty()
                && names(changed)
                        .allMatch(name -> ENTITY_ANNOTATION.matcher(name).matches()
                                || (BEAN_ANNOTATION.matcher(name).matches()
                                        && !isAboutRoutesOrSecurity(pair.before())
                                        && !isAboutRoutesOrSecurity(pair.after())));
    }

    /** The time or a new id, perhaps on its way into fields. */
    private static boolean isStamp(CodeNode node) {
        return switch (node.op()) {
            case ASSIGN, DECLARE -> isStamp(node.last());
            case CALL, NEW -> STAMPS.contains(node.label());
            default -> node.is(Op.LOCAL);
        };
    }

    /** As in {@code if (status == null) status = DRAFT;}, which does what the field's initializer could. */
    private static boolean fillsInADefault(CodeNode statement) {
        if (!statement.is(Op.IF) || !statement.part(0).is(Op.BINARY, "==")) {
            return false;
        }
        List<CodeNode> compared = statement.part(0).parts();
        return compared.stream().anyMatch(BodyKind::isDefault)
                && CodeNode.flat(statement.parts().subList(1, 3)).stream()
                        .allMatch(set ->
                                set.is(Op.ASSIGN) && compared.contains(set.part(0)) && BodyKind.isSimple(set.last()));
    }

    private static boolean decides(CodeNode node) {
        return switch (node.op()) {
            case IF, CHOICE, LOOP, LAMBDA, NOT -> true;
            case BINARY -> !node.label().equals("+") && !node.label().equals("*");
            case OTHER -> node.label().startsWith("Switch") || node.label().equals("try");
            default -> false;
        };
    }

    private static boolean isAboutRoutesOrSecurity(Member member) {
        return member.file().identifiers().stream().anyMatch(ROUTES_OR_SECURITY.asMatchPredicate());
    }

    private static Stream<String> names(List<CodeNode> modifiers) {
        return modifiers.stream().map(modifier -> (modifier.parts().isEmpty() ? modifier : modifier.part(0)).label());
    }
}
