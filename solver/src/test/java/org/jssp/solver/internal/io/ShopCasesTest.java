package org.jssp.solver.internal.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jssp.solver.Instance;
import org.jssp.solver.TextCases;
import org.jssp.solver.internal.io.text.InputException;
import org.jssp.solver.internal.model.NamedInstance;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Shops in the many ways in which people write them down. */
class ShopCasesTest {
    static final Instance SMALL =
            Instance.of(new int[][] {{0, 1, 2}, {2, 1, 0}}, new int[][] {{12, 20, 30}, {40, 50, 60}});

    static List<TextCases.Case> cases() throws IOException {
        return TextCases.in("shops.txt");
    }

    private static NamedInstance read(TextCases.Case given, byte[] bytes) {
        return InstanceFiles.read(TextCases.file(bytes), "f", given.options()).get(0);
    }

    @ParameterizedTest
    @MethodSource("cases")
    void givesTheShopOrSaysWhyNot(TextCases.Case given) {
        byte[] bytes = given.text().getBytes(UTF_8);
        if (given.outcome().equals("error")) {
            assertThatThrownBy(() -> read(given, bytes))
                    .isInstanceOf(InputException.class)
                    .hasMessageContaining(given.detail());
        } else {
            assertOutcome(given, read(given, bytes));
        }
    }

    private static void assertOutcome(TextCases.Case given, NamedInstance shop) {
        if (given.outcome().equals("durations")) {
            assertThat(TextCases.durationsOf(shop)).isEqualTo(given.detail());
        } else {
            assertThat(shop.instance()).isEqualTo(SMALL);
        }
        if (given.outcome().equals("doubt")) {
            assertThat(shop.notes().warnings())
                    .as(given.title())
                    .anyMatch(doubt -> doubt.message().contains(given.detail()));
            assertThat(shop.notes().mayDifferFromFile()).isTrue();
        } else {
            assertThat(shop.notes().warnings()).isEmpty();
        }
    }

    static Stream<TextCases.Case> shops() throws IOException {
        return cases().stream().filter(given -> !given.outcome().equals("error"));
    }

    @ParameterizedTest
    @MethodSource("shops")
    void givesTheSameHoweverItIsSaved(TextCases.Case given) {
        String text = given.text();
        for (String saved : List.of(
                "\uFEFF" + text,
                text.replace("\n", "\r\n"),
                text.replace("\n", "\r"),
                text.replace("\n", "\n\n"),
                text.replace("\n", " \n"),
                "\n\n" + text,
                text.stripTrailing())) {
            assertOutcome(given, read(given, saved.getBytes(UTF_8)));
        }
        assertOutcome(given, read(given, text.getBytes(StandardCharsets.UTF_16)));
    }

    static Stream<TextCases.Case> tables() throws IOException {
        return shops().filter(given -> given.text().matches("(?s)[^\n={\"]*[,;][^\n=]*\n[^\"]*")
                && !given.text().contains("|"));
    }

    @ParameterizedTest
    @MethodSource("tables")
    void aTableGivesTheSameInAnyCaseAndWithAnySeparator(TextCases.Case given) {
        String text = given.text();
        String separator = text.lines().findFirst().orElseThrow().contains(";") ? ";" : ",";
        for (String saved : List.of(
                text.replace(separator, "\t"),
                text.replace(separator, separator + " "),
                text.replace("\n", separator + separator + "\n"),
                "Plan for week 12\n\n" + text,
                "Plan" + separator + separator + "\n" + text,
                text.replace("\n", "\n" + separator.repeat(2) + "\n"))) {
            assertOutcome(given, read(given, saved.getBytes(UTF_8)));
        }
        for (String saved : List.of(text.toUpperCase(Locale.ROOT), text.toLowerCase(Locale.ROOT))) {
            assertThat(read(given, saved.getBytes(UTF_8)).instance())
                    .isEqualTo(read(given, text.getBytes(UTF_8)).instance());
        }
    }
}
