package dev.redgreen.atdd.spec.read;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.redgreen.atdd.finding.Rule;
import dev.redgreen.atdd.spec.draft.Edition;
import dev.redgreen.atdd.spec.draft.SpecDraft;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Turns a file's bytes into text: by its byte-order mark or declared encoding, else as UTF-8, else as Windows-1252. */
final class Decoding {
    private record Mark(String bytes, String charset) {}

    private static final List<Mark> MARKS = List.of(
            new Mark("fffe0000", "UTF-32LE"),
            new Mark("0000feff", "UTF-32BE"),
            new Mark("efbbbf", "UTF-8"),
            new Mark("fffe", "UTF-16LE"),
            new Mark("feff", "UTF-16BE"));
    private static final Pattern DECLARED =
            Pattern.compile("(?m)^[ \\t]*#[ \\t]*encoding[ \\t]*:[ \\t]*(\\p{Alnum}[\\w-]*)");
    /** Western text has an accent here and there. A run of such bytes is another script. */
    private static final Pattern OTHER_SCRIPT = Pattern.compile("[^\\x00-\\x7F]{4}|\\uFFFD");

    private static final Pattern LINE_END = Pattern.compile("\r{0,2}\n|\r");
    private static final int HEAD = 256;

    private Decoding() {}

    /** The text, or empty after reporting why there is none. */
    static Optional<String> decode(byte[] content, SpecDraft spec) {
        Charset charset = charsetOf(content);
        CharsetDecoder decoder = charset.newDecoder();
        CharBuffer decoded = CharBuffer.allocate(content.length);
        boolean failed = decoder.decode(ByteBuffer.wrap(content), decoded, true).isError();
        String text = decoded.flip().toString();
        if (failed) {
            return recover(content, charset, lineAt(text, text.length()), spec);
        }
        if (text.indexOf('\0') >= 0) {
            spec.report(
                    Rule.SPEC_SYNTAX,
                    lineAt(text, text.indexOf('\0')),
                    "This line holds a NUL character, so the file is not text. Save it as UTF-8, or add it to atdd.additionalExcludes.");
            return Optional.empty();
        }
        return Optional.of(text);
    }

    /** A few broken characters in UTF-8 do no harm to the rest, and Windows-1252 is what Western editors fall back on. */
    private static Optional<String> recover(byte[] content, Charset charset, int line, SpecDraft spec) {
        String damaged = new String(content, charset);
        long broken = damaged.chars().filter(character -> character == 0xFFFD).count();
        boolean mostlySound =
                damaged.chars().filter(character -> character > 0x7F).count() > 2 * broken;
        String western = new String(content, Charset.forName("windows-1252"));
        if (!charset.equals(UTF_8)
                || damaged.indexOf('\0') >= 0
                || (!mostlySound && OTHER_SCRIPT.matcher(western).find())) {
            spec.report(
                    Rule.SPEC_SYNTAX,
                    line,
                    "This line is not valid " + charset.name()
                            + ", and the file's encoding cannot be told. Save it as UTF-8.");
            return Optional.empty();
        }
        spec.report(
                Rule.SPEC_SHAPE,
                line,
                "This line is not valid UTF-8, so "
                        + (mostlySound
                                ? "a character in it is lost. Type it again."
                                : "the file was read as Windows-1252. Save it as UTF-8."));
        return Optional.of(mostlySound ? damaged : western);
    }

    /** The text of a small file that has no findings of its own, whatever is wrong with it. */
    static String leniently(byte[] content) {
        return decode(content, new SpecDraft("", Edition.CURRENT))
                .orElseGet(() -> new String(content, charsetOf(content)));
    }

    private static Charset charsetOf(byte[] content) {
        String start = HexFormat.of().formatHex(content, 0, Math.min(content.length, 4));
        for (Mark mark : MARKS) {
            if (start.startsWith(mark.bytes())) {
                return Charset.forName(mark.charset());
            }
        }
        if (content.length >= 4 && content[0] != content[1] && (content[0] == 0 || content[1] == 0)) {
            return content[0] == 0 ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE;
        }
        return declaredIn(Arrays.copyOf(content, Math.min(content.length, HEAD)))
                .orElse(UTF_8);
    }

    /** A declaration that cannot be read in the encoding that it names has outlived a conversion of the file. */
    private static Optional<Charset> declaredIn(byte[] head) {
        Matcher declared = DECLARED.matcher(new String(head, StandardCharsets.ISO_8859_1));
        return declared.find() && Charset.isSupported(declared.group(1))
                ? Optional.of(Charset.forName(declared.group(1)))
                        .filter(charset -> new String(head, charset).contains(declared.group()))
                : Optional.empty();
    }

    private static int lineAt(String text, int offset) {
        return 1 + (int) LINE_END.matcher(text).region(0, offset).results().count();
    }
}
