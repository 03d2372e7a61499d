package org.jssp.solver.internal.ga;

import java.util.Arrays;
import org.jssp.solver.Instance;
import org.jssp.solver.Schedule;
import org.jssp.solver.ga.Decoder;
import org.jssp.solver.internal.evolution.Problem;

/** The job shop for the GA: genes are coded by reference list, and the fitness is the total work less the makespan. */
final class JobShopProblem implements Problem {
    private final Instance instance;
    private final Decoder decoder;
    private final ReferenceList referenceList;
    private final int[] jobs;
    private final int totalWork;

    JobShopProblem(Instance instance, Decoder decoder) {
        this.instance = instance;
        this.decoder = decoder;
        referenceList = new ReferenceList(instance);
        jobs = new int[instance.operations()];
        totalWork = Arrays.stream(new FlatShop(instance).duration).sum();
    }

    @Override
    public int genes() {
        return jobs.length;
    }

    @Override
    public int alleles(int locus) {
        return jobs.length - locus;
    }

    /** Only a decoder that leaves all machines idle at once can exceed the total work; its fitness is then 0. */
    @Override
    public double fitness(int[] genes) {
        referenceList.resolve(genes, jobs);
        return Math.max(0, totalWork - decoder.makespan(instance, jobs));
    }

    int makespan(double fitness) {
        return totalWork - (int) fitness;
    }

    Schedule schedule(int[] genes) {
        referenceList.resolve(genes, jobs);
        return decoder.decode(instance, jobs);
    }
}
