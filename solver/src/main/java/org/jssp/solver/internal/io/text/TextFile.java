package org.jssp.solver.internal.io.text;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.core.JsonProcessingException;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.StringReader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The text of a file, whichever of the usual encodings it has. */
public final class TextFile {
    private static final int BEGINNING = 1 << 15;
    private static final int LONGEST_IN_MEMORY = 48 << 20;
    private static final Pattern FENCE = Pattern.compile("(?m)^\\h{0,3}(```|~~~)\\h*\\w*[\\h,;]*$");

    /** Reads a text from its start. */
    public interface Parser<T> {
        T parse(Reader text) throws IOException;
    }

    private final FileBytes file;
    private @Nullable CodePage codePage;
    private boolean hasLegacyBytes;
    private @Nullable String editedText;
    private @Nullable String beginning;
    private String outsideFence = "";

    public TextFile(String name, FileBytes.Source bytes) {
        file = new FileBytes(name, bytes);
    }

    private TextFile(FileBytes file, String text) {
        this.file = file;
        editedText = text;
    }

    public static TextFile of(Path path) {
        return new TextFile(path.toString(), () -> {
            if (Files.isDirectory(path)) {
                throw new Origin(path.toString(), "").fault(0, "this is a folder. Name a file in it");
            }
            return Files.newInputStream(path);
        });
    }

    /** Returns a file of the same name that is read as the given text. */
    public TextFile withText(String text) {
        return new TextFile(file, text);
    }

    public FileBytes bytes() {
        return file;
    }

    public Origin origin() {
        return file.origin();
    }

    public InputException fault(int line, String message) {
        return origin().fault(line, message);
    }

    public InputException invalidJson(JsonProcessingException e) {
        int line = e.getLocation() == null ? 0 : e.getLocation().getLineNr();
        return fault(line, "this is not valid JSON: " + JsonFaults.describe(e));
    }

    /**
     * Prepares to read a file of data: finds its code page, and drops what lies outside a Markdown fence.
     *
     * @param encoding the user's choice. A byte order mark, and text that is valid UTF-8, overrule it
     */
    public void prepareForData(@Nullable Charset encoding) {
        byte[] head = file.parse(in -> in.readNBytes(8 * BEGINNING));

        if (!isUnicode(head)) {
            codePage = encoding != null ? new CodePage(encoding, false) : CodePage.of(head);
        } else if (encoding != null && IntStream.range(0, head.length).allMatch(i -> head[i] >= 0)) {
            codePage = new CodePage(encoding, false);
        }
        beginning = null;
        boolean mayHaveFence = beginning().contains("```") || beginning().contains("~~~");
        if (mayHaveFence && FENCE.matcher(beginning()).find()) {
            editedText = withinFence(whole());
            beginning = null;
        }
    }

    private static boolean isUnicode(byte[] head) {
        CoderResult asUtf8 = UTF_8.newDecoder().decode(ByteBuffer.wrap(head), CharBuffer.allocate(head.length), false);
        return wideEncoding(head).isPresent() || !asUtf8.isError();
    }

    /** Empties the lines outside the Markdown fence, so that the lines inside keep their numbers. */
    private String withinFence(String text) {
        StringBuilder kept = new StringBuilder();
        StringBuilder outside = new StringBuilder();
        int fences = 0;
        int line = 0;
        for (String each : text.lines().toList()) {
            line++;
            boolean isFence = FENCE.matcher(each).matches();
            if (isFence && ++fences == 3) {
                throw fault(line, "a second block of code begins here. Keep one in the file, or remove the fences");
            }
            kept.append(fences == 1 && !isFence ? each : "").append('\n');
            outside.append(fences == 1 || isFence ? "" : each).append('\n');
        }
        outsideFence = kept.toString().isBlank() ? "" : outside.toString();
        // One fence may also be the end of a block whose start was not copied.
        return kept.toString().isBlank() ? FENCE.matcher(text).replaceAll("") : kept.toString();
    }

    /** Returns the text around a Markdown fence, in which the lines inside are empty. */
    public String outsideFence() {
        return outsideFence;
    }

    /** Returns enough of the text to tell its kind. */
    public String beginning() {
        if (beginning == null) {
            beginning = parse(text -> readUpTo(text, BEGINNING));
        }
        return beginning;
    }

    /** Tells whether the text begins with nothing but whole numbers and the space between them. */
    public boolean beginsWithBareNumbers() {
        for (char c : beginning().toCharArray()) {
            if ((c < '0' || c > '9') && " \t\r\n-".indexOf(c) < 0) {
                return false;
            }
        }
        return true;
    }

    /** Returns the whole text, for a reader that cannot stream it. */
    public String whole() {
        return wholeIfAtMost(LONGEST_IN_MEMORY)
                .orElseThrow(() -> fault(0, "a text of this layout is past the limit of 48 MB. Write it as CSV"));
    }

    /** Returns the whole text, or nothing if it has more characters. */
    public Optional<String> wholeIfAtMost(int characters) {
        return Optional.of(parse(text -> readUpTo(text, characters + 1))).filter(text -> text.length() <= characters);
    }

    private static String readUpTo(Reader text, int most) throws IOException {
        StringBuilder whole = new StringBuilder();
        char[] buffer = new char[1 << 13];
        for (int read = 0;
                read >= 0 && whole.length() < most;
                read = text.read(buffer, 0, Math.max(1, Math.min(buffer.length, most - whole.length())))) {
            whole.append(buffer, 0, read);
        }
        return whole.toString();
    }

    /** Streams the text through a parser. */
    public <T> T parse(Parser<T> parser) {
        return file.parse(in -> parser.parse(editedText != null ? new StringReader(editedText) : decode(in)));
    }

    private Reader decode(InputStream in) throws IOException {
        Optional<Charset> wide = wideEncoding(FileBytes.peek(in));
        if (wide.isPresent()) {
            return new InputStreamReader(in, wide.get());
        }
        while (FileBytes.startsWith(FileBytes.peek(in), 0xEF, 0xBB, 0xBF)) {
            in.skipNBytes(3);
        }
        if (codePage != null && !(codePage.isGuess() && codePage.charset().equals(CodePage.WESTERN))) {
            hasLegacyBytes = true;
            return new InputStreamReader(in, codePage.charset());
        }
        return new Utf8OrWindowsReader(in, () -> hasLegacyBytes = true);
    }

    private static Optional<Charset> wideEncoding(byte[] head) {
        if (FileBytes.startsWith(head, 0xFF, 0xFE, 0, 0) || FileBytes.startsWith(head, 0, 0, 0xFE, 0xFF)) {
            return Optional.of(Charset.forName("UTF-32"));
        }
        if (FileBytes.startsWith(head, 0xFF, 0xFE) || FileBytes.startsWith(head, 0xFE, 0xFF)) {
            return Optional.of(StandardCharsets.UTF_16);
        }
        if (head.length >= 4 && (head[0] == 0) != (head[1] == 0) && (head[2] == 0) != (head[3] == 0)) {
            return Optional.of(head[0] == 0 ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE);
        }
        return Optional.empty();
    }

    /** Returns a warning if one of the names that were read may be garbled. */
    public Optional<String> encodingWarning(List<String> names) {
        if (!hasLegacyBytes || file.isWorkbook()) {
            return Optional.empty();
        }
        CodePage used = requireNonNullElse(codePage, new CodePage(CodePage.WESTERN, true));
        String charset = used.charset().name();
        String how = used.isGuess() ? "its encoding is a guess: " : "its encoding seems not to be ";
        return names.stream()
                .filter(name -> !used.isSafeFor(name) || name.contains("\uFFFD"))
                .findFirst()
                .map(name ->
                        "the file is not UTF-8, and " + how + charset + ", in which a name reads " + Origin.quote(name)
                                + ". Save it as UTF-8, or name the right one, such as 'encoding: " + charset + "'");
    }
}
