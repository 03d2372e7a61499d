package org.jssp.it;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.io.BufferedWriter;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** The command-line tool runs in a heap of 256 MB here. */
class SmallHeapIT {
    @TempDir
    Path folder;

    static Stream<Arguments> filesPastALimit() {
        return Stream.of(
                arguments("1000000000 10\n", (IntFunction<String>) i -> i < 9 ? "0 1\n" : ""),
                arguments("2000000 2\n", (IntFunction<String>) i -> "0 1 1 1 -1 -1\n"),
                arguments("1 1\n", (IntFunction<String>) i -> " ".repeat(150)),
                arguments("job,machine,duration\n", (IntFunction<String>) i -> "j" + i + ",m" + i + ",1\n"),
                arguments("{\"data\":[", (IntFunction<String>)
                        i -> "{\"job\":0,\"operation\":" + i + ",\"machine\":0,\"duration\":1},"));
    }

    @ParameterizedTest
    @MethodSource("filesPastALimit")
    void inputPastALimitIsRefused(String head, IntFunction<String> line) throws Exception {
        try (Writer out = new BufferedWriter(new OutputStreamWriter(
                new GZIPOutputStream(Files.newOutputStream(folder.resolve("shop.gz"))), UTF_8))) {
            out.write(head);
            for (int i = 0; i < 2_100_000; i++) {
                out.write(line.apply(i));
            }
        }
        assertThat(new Consumer(folder).cli("solve", "shop.gz").ends(2)).contains("shop.gz", "the limit of");
    }
}
