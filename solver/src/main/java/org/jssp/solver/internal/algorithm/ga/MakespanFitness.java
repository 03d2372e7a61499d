package org.jssp.solver.internal.algorithm.ga;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;
import org.jssp.solver.Instance;
import org.jssp.solver.Schedule;
import org.jssp.solver.ga.Decoder;
import org.jssp.solver.internal.algorithm.ga.evolution.FitnessFunction;
import org.jssp.solver.internal.model.StepOptions;

/**
 * The job shop for the GA: genes are coded by reference list, and the fitness is the total work less the makespan. In a
 * flexible shop {@link MachineGenes} follow.
 */
final class MakespanFitness implements FitnessFunction {
    private final Instance instance;
    private final Decoder decoder;
    private final ReferenceList referenceList;
    private final int[] jobs;
    private final int totalWork;
    private final @Nullable MachineGenes machineGenes;

    private final boolean checksAlleles;

    MakespanFitness(Instance instance, Decoder decoder, boolean checksAlleles) {
        this.checksAlleles = checksAlleles;
        this.instance = instance;
        this.decoder = decoder;
        referenceList = ReferenceList.of(instance);
        jobs = new int[instance.operations()];
        totalWork = StepOptions.mostWork(instance);
        machineGenes = instance.isFlexible() ? new MachineGenes(instance, decoder) : null;
    }

    @Override
    public int genes() {
        return jobs.length + (machineGenes == null ? 0 : machineGenes.count());
    }

    @Override
    public int alleles(int locus) {
        return locus < jobs.length
                ? jobs.length - locus
                : requireNonNull(machineGenes).alleles(locus - jobs.length);
    }

    /** Only a decoder that leaves all machines idle at once can exceed the total work; its fitness is then 0. */
    @Override
    public double fitness(int[] genes) {
        if (checksAlleles) {
            refuseStrayAlleles(genes);
        }
        referenceList.resolve(genes, jobs);
        int makespan = machineGenes == null ? decoder.makespan(instance, jobs) : machineGenes.makespan(genes, jobs);
        return Math.max(0, totalWork - makespan);
    }

    /** A user's operator can make them, and the reference list would take them for other alleles. */
    private void refuseStrayAlleles(int[] genes) {
        for (int locus = 0; locus < genes.length; locus++) {
            if (genes[locus] < 0 || genes[locus] >= alleles(locus)) {
                throw new IllegalStateException(
                        "an operator put the allele " + genes[locus] + " at locus " + locus + ", which takes 0 to "
                                + (alleles(locus) - 1) + ". Keep each gene below Population.alleles(locus)");
            }
        }
    }

    int makespan(double fitness) {
        return totalWork - (int) fitness;
    }

    Schedule schedule(int[] genes) {
        referenceList.resolve(genes, jobs);
        return machineGenes == null ? decoder.decode(instance, jobs) : machineGenes.schedule(genes, jobs);
    }
}
