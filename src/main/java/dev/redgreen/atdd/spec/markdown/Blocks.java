package dev.redgreen.atdd.spec.markdown;

import com.vladsch.flexmark.ast.FencedCodeBlock;
import com.vladsch.flexmark.ast.Heading;
import com.vladsch.flexmark.ast.HtmlBlock;
import com.vladsch.flexmark.ast.IndentedCodeBlock;
import com.vladsch.flexmark.ast.ListItem;
import com.vladsch.flexmark.ast.OrderedListItem;
import com.vladsch.flexmark.ast.Paragraph;
import com.vladsch.flexmark.ast.ThematicBreak;
import com.vladsch.flexmark.parser.Parser;
import com.vladsch.flexmark.parser.block.BlockParserFactory;
import com.vladsch.flexmark.parser.block.BlockStart;
import com.vladsch.flexmark.parser.core.HeadingParser;
import com.vladsch.flexmark.parser.internal.InlineParserImpl;
import com.vladsch.flexmark.util.ast.ContentNode;
import com.vladsch.flexmark.util.ast.Node;
import com.vladsch.flexmark.util.data.DataHolder;
import com.vladsch.flexmark.util.data.MutableDataSet;
import com.vladsch.flexmark.util.sequence.BasedSequence;
import dev.redgreen.atdd.spec.draft.Keywords;
import dev.redgreen.atdd.spec.draft.Limit;
import dev.redgreen.atdd.spec.draft.Spaces;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Flattens flexmark's tree of a document into blocks. */
final class Blocks {
    /** Finds blocks only. Steps are cut from the text as typed, and inline parsing is most of flexmark's time. */
    private static final Parser PARSER = Parser.builder(new MutableDataSet()
                    .set(Parser.REFERENCE_PARAGRAPH_PRE_PROCESSOR, false)
                    .set(Parser.HEADING_PARSER, false)
                    .set(Parser.LISTS_ORDERED_NON_ONE_ITEM_INTERRUPTS_PARAGRAPH, true)
                    .set(Parser.LISTS_ORDERED_NON_ONE_ITEM_INTERRUPTS_ITEM_PARAGRAPH, true))
            .customBlockParserFactory(new QuickHeadings())
            .customInlineParserFactory((options, special, delimiters, processors, links, extensions) ->
                    new InlineParserImpl(options, special, delimiters, processors, links, extensions) {
                        @Override
                        public void parse(BasedSequence content, Node block) {}
                    })
            .build();

    private static final Pattern HEADING_LINE = Pattern.compile("#|[=-]++\\s*+$");
    private static final Pattern TOO_DEEP =
            Pattern.compile("(?m)^(?:[ \\t]*+(?:>|[-*+][ \\t]|\\d++[.)][ \\t])){" + (Limit.NESTING.most() + 1) + "}");

    /** flexmark's pattern for a horizontal rule takes a stack frame for each mark. */
    private static final Pattern LONG_RULE = Pattern.compile("(?<![*_-])[*_-][*_ \\t-]{500,}+");

    /** flexmark copies the whole paragraph for each line that it tries as a heading, so it gets only those that can be one. */
    private static final class QuickHeadings extends HeadingParser.Factory {
        @Override
        public BlockParserFactory apply(DataHolder options) {
            BlockParserFactory headings = super.apply(options);
            return (state, matched) -> HEADING_LINE
                            .matcher(state.getLine())
                            .region(
                                    state.getNextNonSpaceIndex(),
                                    state.getLine().length())
                            .lookingAt()
                    ? headings.tryStart(state, matched)
                    : BlockStart.none();
        }
    }

    private final List<Block> blocks = new ArrayList<>();
    private final StatementSplitter statements;
    private final int[] lineEnds;

    private Blocks(String text, Keywords keywords) {
        statements = new StatementSplitter(keywords);
        lineEnds = IntStream.range(0, text.length())
                .filter(i -> text.charAt(i) == '\n')
                .toArray();
    }

    static List<Block> of(String text, Keywords keywords) {
        Blocks flat = new Blocks(text, keywords);
        // flexmark's time grows with the square of the nesting, so that is checked first.
        Matcher deep = TOO_DEEP.matcher(text);
        if (deep.find()) {
            throw Limit.NESTING.exceededAt(flat.lineAt(deep.start()));
        }
        flat.addChildren(
                PARSER.parse(LONG_RULE
                        .matcher(text)
                        .replaceAll(rule -> "---" + " ".repeat(rule.group().length() - 3))),
                0,
                0,
                "");
        return flat.blocks;
    }

    private void addChildren(Node parent, int nesting, int depth, String marker) {
        for (Node node = parent.getFirstChild(); node != null; node = node.getNext()) {
            add(node, nesting, depth, node == parent.getFirstChild() ? marker : "");
        }
    }

    private void add(Node node, int nesting, int depth, String marker) {
        int line = lineAt(node.getStartOffset());
        Limit.NESTING.check(nesting / 2, line);
        if (node instanceof Paragraph paragraph) {
            blocks.addAll(statements.inParagraph(lines(paragraph), line, depth, marker));
        } else if (node instanceof Heading heading) {
            addHeading(heading, line, depth, marker);
        } else if (node instanceof ListItem item) {
            String number = item.getOpeningMarker().toString();
            addChildren(
                    item,
                    nesting + 1,
                    depth + 1,
                    item instanceof OrderedListItem ? number.substring(0, number.length() - 1) : "-");
        } else if (node instanceof FencedCodeBlock fence) {
            String language =
                    fence.getInfo().toString().strip().split("[\\s{]", 2)[0].toLowerCase(Locale.ROOT);
            blocks.add(new Block.Code(line + 1, language, lines(fence), depth));
        } else if (node instanceof IndentedCodeBlock code) {
            blocks.addAll(statements.inIndentedBlock(lines(code), line, depth));
        } else if (node instanceof HtmlBlock html) {
            blocks.addAll(statements.inHtml(html.getChars().toString(), line, depth, marker));
        } else if (node instanceof ThematicBreak) {
            blocks.add(new Block.Break(line));
        } else {
            addChildren(node, nesting + 1, depth, marker);
        }
    }

    /** To Markdown, text with dashes right under it is a heading. To an author it is often steps, and a rule. */
    private void addHeading(Heading heading, int line, int depth, String marker) {
        String text = heading.getText().toString();
        List<String> lines = List.of(text.split("\n", -1));
        if (heading.isSetextHeading() && (lines.size() > 1 || statements.startsOne(text))) {
            blocks.addAll(statements.inParagraph(lines, line, depth, marker));
            blocks.add(new Block.Break(line + lines.size()));
        } else {
            blocks.add(new Block.Heading(line, heading.getLevel(), Spaces.single(text)));
        }
    }

    private static List<String> lines(ContentNode node) {
        return node.getContentLines().stream()
                .map(line -> line.toString().stripTrailing())
                .toList();
    }

    private int lineAt(int offset) {
        int found = Arrays.binarySearch(lineEnds, offset);
        return (found < 0 ? -found - 1 : found) + 1;
    }
}
