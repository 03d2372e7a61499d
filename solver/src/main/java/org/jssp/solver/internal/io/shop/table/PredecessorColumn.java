package org.jssp.solver.internal.io.shop.table;

import static org.jssp.solver.internal.io.text.Origin.quote;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.jssp.solver.internal.io.shop.ShopBuilder;
import org.jssp.solver.internal.io.table.HeadedTable;
import org.jssp.solver.internal.io.table.Row;
import org.jssp.solver.internal.io.text.HeadingWord;
import org.jssp.solver.internal.io.text.IntList;
import org.jssp.solver.internal.io.text.Labels;
import org.jssp.solver.internal.io.text.ReadOptions;
import org.jssp.solver.internal.io.text.Reading;
import org.jssp.solver.internal.io.text.TimeFactor;

/** A column that names the predecessors of a row's operation, or its successors. It orders the steps of each job. */
final class PredecessorColumn {
    private static final Pattern BETWEEN_IDS = Pattern.compile("\\h*[,;|、，]\\h*");

    private record IdInJob(int job, String id) {}

    private final HeadedTable table;
    private final int column;
    final int idColumn;
    private final boolean namesSuccessors;
    private final Reading reading;
    private final List<String> ids = new ArrayList<>();
    private final List<String> links = new ArrayList<>();

    /** For each entry, the first of those that are options of the same operation. */
    private final IntList firstOptions = new IntList();

    private PredecessorColumn(HeadedTable table, int column, int idColumn, boolean namesSuccessors, Reading reading) {
        this.table = table;
        this.column = column;
        this.idColumn = idColumn;
        this.namesSuccessors = namesSuccessors;
        this.reading = reading;
    }

    static Optional<PredecessorColumn> claim(HeadedTable table, Set<Integer> taken, Reading reading) {
        Optional<Integer> before = table.claim(HeadingWord.PREDECESSOR, taken).or(() -> claimByAnyWord(table, taken));
        Optional<Integer> found = before.or(() -> table.claim(HeadingWord.SUCCESSOR, taken));
        return found.map(column ->
                new PredecessorColumn(table, column, idColumnFor(column, table, taken), before.isEmpty(), reading));
    }

    private static Optional<Integer> claimByAnyWord(HeadedTable table, Set<Integer> taken) {
        Optional<Integer> found = table.freeColumns(taken, HeadingWord.PREDECESSOR::occursIn).stream()
                .filter(column -> TimeFactor.namedIn(table.heading(column)).isEmpty())
                .findFirst();
        found.ifPresent(taken::add);
        return found;
    }

    /** Finds the column of the ids that the links refer to: the one that has most of them. */
    private static int idColumnFor(int column, HeadedTable table, Set<Integer> taken) {
        Set<String> wanted = new HashSet<>();
        table.sample().forEach(row -> wanted.addAll(idsIn(row.cell(column))));
        Set<Integer> candidates = new LinkedHashSet<>(table.candidates(HeadingWord.TASK));
        candidates.addAll(table.candidates(HeadingWord.STEP));
        candidates.addAll(table.freeColumns(taken));
        candidates.removeAll(taken);
        int best = table.headings().size();
        long mostFound = 0;
        for (int candidate : candidates) {
            long found = table.sample().stream()
                    .map(row -> idOf(row.cell(candidate)))
                    .distinct()
                    .filter(wanted::contains)
                    .count();
            if (found > mostFound) {
                mostFound = found;
                best = candidate;
            }
        }
        return best;
    }

    private static String idOf(String cell) {
        return Row.isNothing(cell) ? "" : Labels.loosely(Labels.tidy(cell));
    }

    private static List<String> idsIn(String cell) {
        return BETWEEN_IDS
                .splitAsStream(cell.replaceAll("[\\[\\]{}()']", "").strip())
                .map(PredecessorColumn::idOf)
                .filter(id -> !id.isEmpty())
                .toList();
    }

    void add(Row row, int options) {
        int first = ids.size();
        for (int i = 0; i < options; i++) {
            ids.add(idOf(row.cell(idColumn)));
            links.add(row.cell(column));
            firstOptions.add(first);
        }
    }

    /**
     * Sets the steps of the operations. Returns false if no link lies within a job, so that the column gives no order.
     */
    boolean order(ShopBuilder operations, boolean hasExplicitSteps) {
        List<TopologicalSort.Link> found = linksWithinJobs(operations);
        if (found.isEmpty()) {
            return false;
        }
        for (TopologicalSort.Link link : found) {
            if (hasExplicitSteps && operations.step(link.before()) > operations.step(link.after())) {
                String message = "the predecessors and the steps give this job different orders. Correct one, or set "
                        + ReadOptions.toIgnore(table.heading(column));
                throw table.origin().fault(operations.line(link.after()), column, message);
            }
        }
        TopologicalSort.Order order =
                TopologicalSort.order(operations, op -> firstOptions.get(op) == op, found, table.origin());
        if (!hasExplicitSteps) {
            String fork = "the predecessors leave this operation free to run beside another of its job, "
                    + "which a job shop cannot express. The two are taken in the order of their numbers or rows";
            order.firstFork().ifPresent(op -> warn(operations.line(op), fork));
            for (int op = 0; op < operations.size(); op++) {
                operations.setStep(op, order.places().get(firstOptions.get(op)));
            }
        }
        return true;
    }

    /** Rows of a job with the same id and the same links are options of one operation. */
    private Map<IdInJob, Integer> entriesById(ShopBuilder operations) {
        Map<IdInJob, Integer> byId = new HashMap<>();
        for (int op = 0; op < ids.size(); op++) {
            Integer first =
                    ids.get(op).isEmpty() ? null : byId.putIfAbsent(new IdInJob(operations.job(op), ids.get(op)), op);
            if (first == null) {
                continue;
            }
            if (!idsIn(links.get(first)).equals(idsIn(links.get(op)))) {
                String message = "this job has two operations with this " + quote(table.heading(idColumn))
                        + ", so a predecessor could mean either. Rename one";
                throw table.origin().fault(operations.line(op), idColumn, message);
            }
            firstOptions.set(op, first);
        }
        return byId;
    }

    private List<TopologicalSort.Link> linksWithinJobs(ShopBuilder operations) {
        Map<IdInJob, Integer> byId = entriesById(operations);
        List<TopologicalSort.Link> found = new ArrayList<>();
        boolean hasWarned = false;
        for (int op = 0; op < links.size(); op++) {
            if (firstOptions.get(op) != op) {
                continue;
            }
            for (String id : idsIn(links.get(op))) {
                Integer other = byId.get(new IdInJob(operations.job(op), id));
                if (other != null && !links.get(op).equals("-1")) {
                    found.add(
                            namesSuccessors
                                    ? new TopologicalSort.Link(op, other)
                                    : new TopologicalSort.Link(other, op));
                } else if (!hasWarned && !links.get(op).matches("0|-1|(?i)start|end")) {
                    hasWarned = true;
                    String link = quote(links.get(op)) + " names a " + (namesSuccessors ? "successor" : "predecessor");
                    String problem =
                            " that is no operation of this job. A job shop cannot express that, so it is left out";
                    warn(operations.line(op), link + problem);
                }
            }
        }
        return found;
    }

    private void warn(int line, String what) {
        String fix = ". Make each job one chain, or to leave the column out, set ";
        reading.warnOfOtherShop(line, column, what + fix + ReadOptions.toIgnore(table.heading(column)));
    }
}
