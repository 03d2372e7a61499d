package org.jssp.solver.internal.io;

import static java.util.Objects.requireNonNullElse;

import java.nio.charset.Charset;
import java.util.Collection;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.jssp.solver.Setting;
import org.jssp.solver.internal.io.text.CodePage;
import org.jssp.solver.internal.io.text.HeadingWord;
import org.jssp.solver.internal.io.text.InstanceFormat;
import org.jssp.solver.internal.io.text.ReadOptions;
import org.jssp.solver.internal.settings.SettingText;
import org.jssp.solver.internal.settings.SpellingHints;

/** The keys by which a user says how a file is read. */
public record ReadKeys(
        @Setting @Nullable InstanceFormat format,
        @Setting @Nullable Map<?, ?> columns,
        @Setting @Nullable String encoding,
        @Setting @Nullable String sheet,

        @Setting(min = 0, max = ReadOptions.MOST_DECIMALS) @Nullable
        Integer decimals) {
    public static final String IGNORE = "ignore";
    public static final List<String> OF_COLUMNS = Stream.concat(
                    ReadOptions.COLUMNS.stream().map(HeadingWord::key), Stream.of(IGNORE))
            .toList();

    /** Returns the options, or throws an {@link IllegalArgumentException} for an unknown column or encoding. */
    public ReadOptions toOptions() {
        Map<?, ?> given = requireNonNullElse(columns, Map.of());
        SpellingHints.refuseUnknownKeys(given.keySet(), "columns", OF_COLUMNS);
        Map<HeadingWord, String> headings = new EnumMap<>(HeadingWord.class);
        for (HeadingWord term : ReadOptions.COLUMNS) {
            Optional.ofNullable(given.get(term.key()))
                    .ifPresent(heading -> addHeading(term, SettingText.of(term.key(), heading), headings));
        }
        Object ignored = given.get(IGNORE);
        Stream<?> toIgnore = ignored instanceof Collection<?> several ? several.stream() : Stream.ofNullable(ignored);
        Charset charset = encoding == null ? null : charsetOf(SettingText.of("encoding", encoding));
        return new ReadOptions(format, headings, toIgnore.map(String::valueOf).toList(), charset, sheet, decimals);
    }

    /** Adds a term's heading, and returns it. Throws if another term has it. */
    public static String addHeading(HeadingWord term, SettingText heading, Map<HeadingWord, String> headings) {
        headings.forEach((other, itsHeading) -> {
            if (HeadingWord.isSameHeading(itsHeading, heading.text())) {
                throw new IllegalArgumentException(heading.shown() + " is named both for the " + other.key()
                        + " and for the " + term.key() + ". Give each a column of its own");
            }
        });
        headings.put(term, heading.text());
        return heading.text();
    }

    public static Charset charsetOf(SettingText name) {
        return CodePage.named(name.text())
                .orElseThrow(() -> new IllegalArgumentException("unknown encoding " + name.shown()
                        + ". Use a name such as windows-1250, windows-1251, gbk, big5, cp932 or cp949"));
    }
}
