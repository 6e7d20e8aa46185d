package dev.redgreen.atdd.source.logic;

import static dev.redgreen.atdd.source.logic.Excerpts.firstLine;
import static dev.redgreen.atdd.source.logic.Excerpts.lastLine;

import com.github.javaparser.ast.CompilationUnit;
import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.body.BodyDeclaration;
import com.github.javaparser.ast.body.EnumConstantDeclaration;
import com.github.javaparser.ast.body.FieldDeclaration;
import com.github.javaparser.ast.body.MethodDeclaration;
import com.github.javaparser.ast.body.TypeDeclaration;
import com.github.javaparser.ast.expr.BinaryExpr;
import com.github.javaparser.ast.expr.ConditionalExpr;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.MarkerAnnotationExpr;
import com.github.javaparser.ast.expr.NameExpr;
import com.github.javaparser.ast.expr.NullLiteralExpr;
import com.github.javaparser.ast.nodeTypes.NodeWithCondition;
import com.github.javaparser.ast.nodeTypes.NodeWithSimpleName;
import com.github.javaparser.ast.stmt.BlockStmt;
import com.github.javaparser.ast.stmt.ExpressionStmt;
import com.github.javaparser.ast.stmt.IfStmt;
import com.github.javaparser.ast.stmt.ReturnStmt;
import com.github.javaparser.ast.stmt.Statement;
import dev.redgreen.atdd.source.JavaFile;
import dev.redgreen.atdd.source.Token;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The logic of one production file: the lines that tests should run, and what stands on them. */
public final class FileLogic {
    private static final Set<String> STRUCTURE = Set.of("if", "else", "try", "finally", "do", "break", "default");
    private static final Pattern DEFENSIVE =
            Pattern.compile("\\b(null|isEmpty|isBlank|length|size|instanceof|[01])\\b|\"\"");

    /**
     * A method, constructor, initializer or field, with all that is nested in it.
     *
     * @param name as in {@code Cart.total}
     * @param placeholder whether it does no more than return a constant, as a scaffold does
     */
    public record Routine(String name, int nameLine, int firstLine, int lastLine, boolean placeholder) {
        public boolean spans(int line) {
            return firstLine <= line && line <= lastLine;
        }

        public String simpleName() {
            return name.substring(name.lastIndexOf('.') + 1);
        }
    }

    /**
     * The condition of an {@code if} or of {@code ?:}.
     *
     * @param defensive whether it has no {@code else}, and checks for null or ends a chain that may cover every case
     */
    public record Decision(Stretch code, int firstLine, int lastLine, boolean defensive) {}

    private final JavaFile file;
    private final Excerpts excerpts;
    private final List<Routine> routines = new ArrayList<>();
    private final List<Decision> decisions = new ArrayList<>();
    private final Set<Stretch> alternatives = new HashSet<>();
    private final Map<Integer, Integer> statementStarts = new HashMap<>();
    private final BitSet logicText = new BitSet();
    private final BitSet logicLines = new BitSet();
    private final BitSet exemptLines = new BitSet();
    private final List<Integer> hiddenFromCoverage;
    private final List<Operation> operations;
    private final List<CannedAnswer> cannedAnswers;

    private FileLogic(JavaFile file, CompilationUnit unit) {
        this.file = file;
        this.excerpts = new Excerpts(file.text());
        this.operations = Operations.in(unit, excerpts);
        this.cannedAnswers = unit.stream()
                .flatMap(node -> node instanceof MethodDeclaration method
                        ? Stream.concat(
                                new ConstantMethods(excerpts).in(method).stream(), new MadeUpData(excerpts).in(method))
                        : new SpecialCases(excerpts).in(node))
                .toList();
        this.hiddenFromCoverage = unit.findAll(MarkerAnnotationExpr.class, FileLogic::hidesFromCoverage).stream()
                .map(Excerpts::firstLine)
                .toList();
        read(unit, false);
        for (Token token : file.tokens(0, file.text().length())) {
            boolean word = token.isString()
                    || Character.isJavaIdentifierPart(token.text().charAt(0));
            if (word && logicText.get(token.offset()) && !STRUCTURE.contains(token.text())) {
                logicLines.set(file.lineAt(token.offset()));
            }
        }
    }

    /** Nothing where the file cannot be parsed. */
    public static Optional<FileLogic> of(JavaFile file) {
        return file.parse().map(unit -> new FileLogic(file, unit));
    }

    public JavaFile file() {
        return file;
    }

    public String line(int number) {
        return excerpts.line(number);
    }

    /** Whether a line holds code in a body, beyond brackets and what is exempt. */
    public boolean isLogic(int line) {
        return logicLines.get(line);
    }

    public boolean holdsExemptCode(int line) {
        return exemptLines.get(line);
    }

    /** The line on which the statement that goes on in this line starts. */
    public int statementStart(int line) {
        return statementStarts.getOrDefault(line, line);
    }

    public List<Routine> routines() {
        return routines;
    }

    public List<Decision> decisions() {
        return decisions;
    }

    /** Whether it is one side of {@code ||}, and says more than that something is null, empty or out of bounds. */
    public boolean isAlternative(Operation test) {
        return alternatives.contains(test.code());
    }

    /** The lines of the annotations that make JaCoCo take code for generated, and that name no generator. */
    public List<Integer> hiddenFromCoverage() {
        return hiddenFromCoverage;
    }

    public List<Operation> operations() {
        return operations;
    }

    public List<CannedAnswer> cannedAnswers() {
        return cannedAnswers;
    }

    private void read(Node node, boolean inRoutine) {
        if (node.getRange().isEmpty()) {
            return;
        }
        Stretch text = excerpts.of(node);
        boolean routine = !inRoutine
                && node instanceof BodyDeclaration
                && !(node instanceof TypeDeclaration || node instanceof EnumConstantDeclaration);
        if (routine) {
            int nameLine = firstLine(node instanceof NodeWithSimpleName<?> named ? named.getName() : node);
            routines.add(new Routine(nameOf(node), nameLine, firstLine(node), lastLine(node), isPlaceholder(node)));
        }
        if (Exemptions.isExempt(node)) {
            logicText.clear(text.from(), text.to());
            exemptLines.set(firstLine(node), lastLine(node) + 1);
            return;
        }
        if (node instanceof Statement) {
            logicText.set(text.from(), text.to());
        }
        if (node instanceof ExpressionStmt || node instanceof ReturnStmt || node instanceof BlockStmt) {
            for (int line = firstLine(node) + 1; line <= lastLine(node); line++) {
                statementStarts.put(line, node instanceof BlockStmt ? line : firstLine(node));
            }
        }
        if ((node instanceof IfStmt || node instanceof ConditionalExpr)
                && node instanceof NodeWithCondition<?> choice) {
            readDecision(node, choice.getCondition());
        }
        if (node instanceof BinaryExpr either && either.getOperator() == BinaryExpr.Operator.OR) {
            Stream.of(either.getLeft(), either.getRight())
                    .map(excerpts::of)
                    .filter(side -> !DEFENSIVE.matcher(side.text()).find())
                    .forEach(alternatives::add);
        }
        node.getChildNodes().forEach(child -> read(child, inRoutine || routine));
    }

    private void readDecision(Node choice, Expression condition) {
        if (!Exemptions.isExempt(condition)) {
            boolean defensive = choice instanceof IfStmt statement
                    && !statement.hasElseBranch()
                    && (condition.findFirst(NullLiteralExpr.class).isPresent()
                            || choice.getParentNode().orElseThrow() instanceof IfStmt);
            decisions.add(new Decision(excerpts.of(condition), firstLine(condition), lastLine(condition), defensive));
        }
    }

    /** JPA's and Hibernate's are about a column's value. */
    private static boolean hidesFromCoverage(MarkerAnnotationExpr annotation) {
        return annotation.getName().getIdentifier().matches("\\w*Generated(?!Value)\\w*")
                && !(annotation.getParentNode().orElseThrow() instanceof FieldDeclaration);
    }

    private static String nameOf(Node member) {
        String owner = member.getParentNode().orElseThrow() instanceof NodeWithSimpleName<?> type
                ? type.getNameAsString()
                : "";
        if (member instanceof FieldDeclaration field) {
            return owner + "." + field.getVariable(0).getName();
        }
        return member instanceof MethodDeclaration method ? owner + "." + method.getName() : owner;
    }

    private static boolean isPlaceholder(Node member) {
        return member instanceof MethodDeclaration method
                && method.getBody().stream()
                        .flatMap(body -> body.getStatements().stream())
                        .allMatch(statement -> statement instanceof ReturnStmt
                                && statement
                                        .findFirst(NameExpr.class, FixedValues::isVariable)
                                        .isEmpty());
    }
}
