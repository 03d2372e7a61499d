package org.jssp.solver.internal.io;

import static java.util.stream.Collectors.joining;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jssp.solver.BinaryFiles;
import org.jssp.solver.Instance;
import org.jssp.solver.Shops;

/** Writes a shop in every layout that the readers know. */
record ShopWriter(Instance shop) {
    /** Which shops a layout can hold. */
    enum Holds {
        ANY,
        SHORT_JOBS,
        FULL_JOBS
    }

    enum Layout {
        PAIRS(Holds.ANY),
        END_MARKS(Holds.ANY),
        PADDED_PAIRS(Holds.ANY),
        NO_HEADER(Holds.FULL_JOBS),
        WRAPPED(Holds.FULL_JOBS),
        SIZES_ON_TWO_LINES(Holds.FULL_JOBS),
        INTERLEAVED(Holds.FULL_JOBS),
        JOBS_BY_NAME(Holds.FULL_JOBS),
        MACHINE_COLUMNS(Holds.FULL_JOBS),
        NUMPY_ARCHIVE(Holds.FULL_JOBS),
        MATRICES(Holds.FULL_JOBS),
        LABELLED(Holds.FULL_JOBS),
        MACHINES_FIRST(Holds.ANY),
        PADDED_MATRICES(Holds.SHORT_JOBS),
        OR_LIBRARY(Holds.FULL_JOBS),
        FJS(Holds.ANY),
        JSON(Holds.ANY),
        PRECEDENCES(Holds.ANY),
        JOB_SHOP_LIB(Holds.ANY),
        PAIR_LISTS(Holds.ANY),
        PYTHON(Holds.ANY),
        MINIZINC(Holds.FULL_JOBS),
        OPL(Holds.ANY),
        NUMPY(Holds.FULL_JOBS),
        CSV(Holds.ANY),
        TSV(Holds.ANY),
        MARKDOWN(Holds.ANY),
        DECIMAL_COMMAS(Holds.ANY),
        PREDECESSORS(Holds.ANY),
        WIDE(Holds.SHORT_JOBS),
        ROUTE_CELLS(Holds.ANY),
        ROUTE_LINES(Holds.SHORT_JOBS),
        WORKBOOK(Holds.ANY),
        TWO_SHEETS(Holds.SHORT_JOBS);

        final Holds holds;

        Layout(Holds holds) {
            this.holds = holds;
        }

        boolean isBinary() {
            return this == NUMPY || this == NUMPY_ARCHIVE || this == WORKBOOK || this == TWO_SHEETS;
        }
    }

    static ShopWriter random(Layout layout, Random random) {
        if (layout.holds == Holds.ANY) {
            return new ShopWriter(Shops.awkward(random, 7, 6).instance());
        }
        Instance full = Shops.classic(
                random,
                random.nextInt(layout == Layout.NO_HEADER || layout == Layout.JOBS_BY_NAME ? 2 : 1, 8),
                random.nextInt(2, 9));
        int[][] machines = new int[full.jobs()][];
        int[][] durations = new int[full.jobs()][];
        for (int i = 0; i < machines.length; i++) {
            int job = i;
            int steps = job == 0 || layout.holds == Holds.FULL_JOBS
                    ? full.machines()
                    : random.nextInt(1, full.machines() + 1);
            machines[job] = IntStream.range(0, steps)
                    .map(step -> full.machine(job, step))
                    .toArray();
            durations[job] = IntStream.range(0, steps)
                    .map(step -> full.duration(job, step))
                    .toArray();
        }
        return new ShopWriter(Instance.of(machines, durations));
    }

    /**
     * Writes each job by one template, and each of its steps by another. J and S stand for the job and the step, M and N for the machine from 0 and from 1, and D for the duration. O is a number for the operation, and P that of the one before. C is a cell for each machine.
     */
    private String jobs(String job, String step, String between, String padding) {
        int longest = longestJob();
        StringBuilder text = new StringBuilder();
        for (int j = 0; j < shop.jobs(); j++) {
            StringJoiner steps = new StringJoiner(between);
            for (int s = 0; s < (padding == null ? shop.steps(j) : longest); s++) {
                steps.add(s < shop.steps(j) ? fill(step, j, s) : padding);
            }
            text.append(
                    job.replace("$J", "" + j).replace("$#", "" + shop.steps(j)).replace("...", steps.toString()));
        }
        return text.toString();
    }

    private String jobs(String job, String step, String between) {
        return jobs(job, step, between, null);
    }

    private int longestJob() {
        return IntStream.range(0, shop.jobs()).map(shop::steps).max().orElseThrow();
    }

    private String fill(String template, int job, int step) {
        return template.replace("$J", "" + job)
                .replace("$S", "" + step)
                .replace("$M", "" + shop.machine(job, step))
                .replace("$N", "" + (shop.machine(job, step) + 1))
                .replace("$D", "" + shop.duration(job, step))
                .replace(
                        "$C",
                        ",-".repeat(shop.machine(job, step)) + "," + shop.duration(job, step)
                                + ",".repeat(shop.machines() - 1 - shop.machine(job, step)))
                .replace("$O", "" + (10 * job + step + 1))
                .replace("$P", step == 0 ? "" : "" + (10 * job + step));
    }

    private String rows(String step) {
        return jobs("...", step + "\n", "");
    }

    private String headings(String template) {
        return IntStream.rangeClosed(1, longestJob())
                        .mapToObj(step -> template.replace("$S", "" + step))
                        .collect(joining())
                + "\n";
    }

    private String list(String step) {
        return "[" + jobs("[...],\n", step, ", ").replaceFirst(",\n$", "]");
    }

    private String backwards(String step) {
        return jobs("...\n", step, "\t")
                .lines()
                .map(job -> Stream.of(job.split("\t", -1)).reduce("", (later, earlier) -> earlier + "\n" + later))
                .collect(joining());
    }

    String text(Layout layout) {
        String header = shop.jobs() + " " + shop.machines() + "\n";
        String times = jobs("...\n", "$D", " ");
        String machines = jobs("...\n", "$N", " ");
        return switch (layout) {
            case PAIRS -> "# Étude\n" + header + jobs(shop.jobs() > 1 ? "...\n" : "... -1 -1\n", "$M $D", " ");
            case END_MARKS -> header + jobs("... -1 -1\n", "$M $D", "\t");
            case PADDED_PAIRS -> header + jobs("...\n", "$M $D", " ", "-1 -1");
            case NO_HEADER -> jobs("...\n", "$M $D", " ");
            case WRAPPED -> header + jobs("...\n", "$M $D", " ").replaceAll("((\\d+ ){6})", "$1\n");
            case SIZES_ON_TWO_LINES -> header.replace(' ', '\n') + jobs("...\n", "$M $D", " ");
            case INTERLEAVED -> "job = [|" + jobs("...\n|", "$M, $D", ", ") + "];\n";
            case JOBS_BY_NAME ->
                "{" + jobs("\"Part $J\": [...],\n", "{\"machine\": \"M$M\", \"duration\": $D}", ", ") + "}";
            case MACHINE_COLUMNS -> "Job,Step" + headings(",M$S") + rows("J$J,$S$C");
            case MATRICES -> header + times + machines;
            case LABELLED -> "Nb of jobs, Nb of Machines\n" + header + "Times\n" + times + "Machines\n" + machines;
            case MACHINES_FIRST -> header + "Routes:\n" + machines + "Durations:\n" + times;
            case PADDED_MATRICES -> header + jobs("...\n", "$D", " ", "-1") + jobs("...\n", "$M", " ", "-1");
            case OR_LIBRARY ->
                ("+++\n instance x\n+++\n A 10x10 shop\n" + header + jobs("...\n", "$M $D", " ")).repeat(2)
                        + "+++ EOF +++\n";
            case FJS -> header.strip() + " 1\n" + jobs("$# ...\n", "1 $N $D", " ");
            case JSON ->
                "{\"data\": ["
                        + rows("{\"job\": $J, \"operation\": $S, \"machine\": $M, \"duration\": $D},")
                                .replaceFirst(",\n$", "]}");
            case PRECEDENCES ->
                "{\"operations\": [" + rows("{\"operation\": $O, \"machine\": $M, \"duration\": $D},")
                        + "], \"precedences\": ["
                        + rows("{\"before\": $P, \"after\": $O},").replaceAll(".*: ,.*", "") + "]}";
            case JOB_SHOP_LIB -> "{\"machines_matrix\": " + list("$M") + ", \"duration_matrix\": " + list("$D") + "}";
            case PAIR_LISTS -> list("[$M, $D]");
            case PYTHON -> "import os\njobs_data = " + list("($M, $D)") + "\nprint(jobs_data)\n";
            case MINIZINC ->
                "d = [|" + jobs("...\n|", "$D", ", ") + "];\nmc = [|" + jobs("...\n|", "$N", ", ") + "];\n";
            case OPL -> "nbJobs = " + shop.jobs() + ";\nOps = " + list("<$M,$D>") + ";\n";
            case CSV -> "job,machine,duration\n" + rows("Tür $J,Säge $M,$D");
            case TSV -> "Op\tJob\tMachine\tTime\n" + backwards("$S,$J,$M,$D").replace(',', '\t');
            case MARKDOWN -> "```\n| Job | Machine | Time |\n|---|---|---|\n" + rows("| J$J | M$M | $D |") + "```\n";
            case DECIMAL_COMMAS -> "Auftrag;Maschine;Dauer\n" + rows("$J;$N;$D,00");
            case PREDECESSORS ->
                "Task,Job,Machine,Time,Predecessor\n"
                        + backwards("T$O,$J,$M,$D,T$P").replace(",T\n", ",\n");
            case WIDE -> "Job" + headings(",Machine $S,Time $S") + jobs("J$J,...\n", "M$M,$D", ",", ",");
            case ROUTE_CELLS -> "Job,Route\n" + jobs("J$J,...\n", "M$M[$D]", " -> ");
            case ROUTE_LINES -> jobs("Job $J: ...\n", "M$M($D)", ", ");
            default -> throw new IllegalArgumentException(layout + " is no text");
        };
    }

    byte[] binary(Layout layout) {
        return switch (layout) {
            case NUMPY ->
                BinaryFiles.numPy(
                        "<i8",
                        "1, 2, " + shop.jobs() + ", " + shop.machines(),
                        (rows("$D") + rows("$N"))
                                .lines()
                                .mapToInt(Integer::parseInt)
                                .toArray());
            case NUMPY_ARCHIVE -> BinaryFiles.zip(arrays());
            default -> BinaryFiles.workbook(sheets(layout).toArray(String[]::new));
        };
    }

    Map<String, byte[]> arrays() {
        Map<String, byte[]> arrays = new LinkedHashMap<>();
        String shape = shop.jobs() + ", " + shop.machines();
        arrays.put(
                "durations.npy",
                BinaryFiles.numPy(
                        "<i8",
                        shape,
                        rows("$D").lines().mapToInt(Integer::parseInt).toArray()));
        arrays.put(
                "machines.npy",
                BinaryFiles.numPy(
                        "<i8",
                        shape,
                        rows("$M").lines().mapToInt(Integer::parseInt).toArray()));
        return arrays;
    }

    /** Returns the name and the text of two sheets. The second has the durations. */
    List<String> sheets(Layout layout) {
        return layout == Layout.WORKBOOK
                ? List.of(
                        "About",
                        "Made on Monday",
                        "Plan",
                        "Week 12\n\n,Job,Step,Machine,Minutes\n" + backwards(",J$J,$S,M$M,$D"))
                : List.of(
                        "Machines Sequence",
                        headings(",O$S") + jobs("J$J,...\n", "$N", ","),
                        "Processing Time",
                        headings(",O$S") + jobs("J$J,...\n", "$D", ",", ""));
    }
}
