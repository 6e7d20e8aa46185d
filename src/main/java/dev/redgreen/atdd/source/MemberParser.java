package dev.redgreen.atdd.source;

import com.github.javaparser.JavaParser;
import com.github.javaparser.JavaToken;
import com.github.javaparser.ParseResult;
import com.github.javaparser.ParserConfiguration;
import com.github.javaparser.TokenRange;
import com.github.javaparser.ast.CompilationUnit;
import com.github.javaparser.ast.body.BodyDeclaration;
import java.util.Optional;
import java.util.OptionalInt;

/** The one place that runs JavaParser, within limits that keep it from hanging. */
final class MemberParser {
    /** The parser recurses, and takes exponential time on some deep nests, so they are refused before it starts. */
    static final int DEEPEST_NESTING = 100;

    static final int LONGEST_MEMBER = 500_000;

    /** A new parser allocates buffers that are larger than most members. */
    private static final ThreadLocal<JavaParser> PARSERS = ThreadLocal.withInitial(MemberParser::parser);

    private MemberParser() {}

    static Optional<BodyDeclaration<?>> parse(Member member) {
        if ((member.isType() ? member.bodyStart() : member.end()) - member.start() > LONGEST_MEMBER) {
            return Optional.empty();
        }
        String text = member.isType() ? member.heading() + "{}" : member.textAsParsed();
        if (member.kind() == Member.Kind.ENUM_CONSTANT) {
            return declaration("enum E{" + text + "}")
                    .map(type -> type.asEnumDeclaration().getEntry(0));
        }
        Member owner = member.owner();
        if (member.kind() == Member.Kind.CONSTRUCTOR
                && owner != null
                && owner.keyword().equals("record")) {
            return declaration("record R(){" + text + "}")
                    .map(type -> type.asRecordDeclaration().getMember(0));
        }
        if (member.kind() == Member.Kind.METHOD
                && owner != null
                && owner.keyword().equals("@interface")) {
            return declaration("@interface A{" + text + "}")
                    .map(type -> type.asAnnotationDeclaration().getMember(0));
        }
        return declaration(text);
    }

    static Optional<CompilationUnit> parse(JavaFile file) {
        try {
            return Optional.of(file.text())
                    .filter(text -> tooDeep(text).isEmpty())
                    .map(parser()::parse)
                    .filter(ParseResult::isSuccessful)
                    .flatMap(ParseResult::getResult);
        } catch (StackOverflowError e) {
            return Optional.empty();
        }
    }

    static Optional<SyntaxError> firstError(JavaFile file) {
        OptionalInt tooDeep = tooDeep(file.text());
        if (tooDeep.isPresent()) {
            return Optional.of(new SyntaxError(
                    file.lineAt(tooDeep.getAsInt()),
                    "Brackets nest deeper than the limit of " + DEEPEST_NESTING + "."));
        }
        try {
            return parser().parse(file.text()).getProblems().stream()
                    .findFirst()
                    .map(problem -> new SyntaxError(
                            problem.getLocation()
                                    .map(TokenRange::getBegin)
                                    .flatMap(JavaToken::getRange)
                                    .map(range -> range.begin.line)
                                    .orElse(1),
                            problem.getMessage()
                                    .replaceAll("(?s),? expected (one of )?.*", "")
                                    .strip()));
        } catch (StackOverflowError e) {
            return Optional.of(new SyntaxError(1, "An expression is too long to read."));
        }
    }

    private static Optional<BodyDeclaration<?>> declaration(String text) {
        if (tooDeep(text).isPresent()) {
            return Optional.empty();
        }
        try {
            ParseResult<BodyDeclaration<?>> result = PARSERS.get().parseBodyDeclaration(text);
            return result.isSuccessful() ? result.getResult() : Optional.empty();
        } catch (StackOverflowError e) {
            return Optional.empty();
        }
    }

    private static JavaParser parser() {
        ParserConfiguration configuration = new ParserConfiguration()
                .setLanguageLevel(ParserConfiguration.LanguageLevel.JAVA_25)
                .setAttributeComments(false)
                .setDetectOriginalLineSeparator(false);
        // Validation costs more than parsing, and a history holds code of every Java version.
        configuration.getProcessors().clear();
        return new JavaParser(configuration);
    }

    private static OptionalInt tooDeep(String text) {
        int depth = 0;
        for (Lexer lexer = new Lexer(text, 0, text.length(), null); !lexer.atEnd(); lexer.advance()) {
            depth += lexer.is('(') || lexer.is('{') ? 1 : lexer.is(')') || lexer.is('}') ? -1 : 0;
            if (depth > DEEPEST_NESTING) {
                return OptionalInt.of(lexer.start());
            }
        }
        return OptionalInt.empty();
    }
}
