package org.jssp.plugin.internal.goal;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.jssp.plugin.internal.report.InstanceExport;
import org.jssp.plugin.internal.spec.SpecFiles;
import org.jssp.plugin.internal.spec.SpecReader;
import org.jssp.plugin.internal.spec.benchmark.BenchmarkInstance;
import org.jssp.plugin.internal.spec.benchmark.InstanceRepository;
import org.jssp.plugin.internal.spec.binding.NodeReader;
import org.jssp.plugin.internal.support.FrontEnd;
import org.jssp.plugin.internal.support.JsspException;
import org.jssp.plugin.internal.support.Numbers;
import org.jssp.plugin.internal.support.Phrases;
import org.jssp.plugin.internal.support.ProblemCollector;
import org.jssp.solver.internal.io.export.ExportFormat;
import org.jssp.solver.internal.model.NamedInstance;

/** Writes the instances of each spec as files, for other programs. */
public record ExportGoal(InstanceRepository repository, Path outputDirectory) {
    /** Takes no format for the layouts that a command is given. */
    public void run(List<Path> specs, @Nullable String format) {
        ProblemCollector problems = new ProblemCollector();
        Optional<ExportFormat> given = Optional.ofNullable(format)
                .flatMap(text -> new NodeReader(problems)
                        .choice(OptionText.asNode("the format", text), "format", ExportFormat.values()));
        SpecFiles.checkStems(specs, problems);
        Map<Path, List<BenchmarkInstance>> instances = new LinkedHashMap<>();
        specs.forEach(spec -> instances.put(
                spec,
                SpecReader.instances(spec, repository::load, problems).stream()
                        .distinct()
                        .toList()));
        problems.warnings().forEach(warning -> repository.console().warn(warning.toString()));
        problems.throwIfAny();

        given.ifPresent(wanted ->
                instances.values().stream().flatMap(List::stream).forEach(instance -> refuseIfUnfit(instance, wanted)));
        instances.forEach((spec, own) -> {
            String folder = SpecFiles.stem(spec) + "-instances";
            List<NamedInstance> shops =
                    own.stream().map(BenchmarkInstance::shop).toList();
            InstanceExport.write(shops, shop -> given.orElse(ExportFormat.usualFor(shop)), outputDirectory, folder);
            repository
                    .console()
                    .info("Wrote " + Numbers.count(shops.size(), "instance") + " into "
                            + outputDirectory.resolve(folder));
        });
    }

    private void refuseIfUnfit(BenchmarkInstance instance, ExportFormat format) {
        Optional<String> objection = format.objection(instance.instance());
        if (objection.isPresent()) {
            FrontEnd frontEnd = repository.console().frontEnd();
            throw new JsspException(instance.name() + " " + objection.get() + ", so it cannot be written as "
                    + Phrases.asInSpec(format) + ". Use " + frontEnd.argument("format", "fjs") + " or "
                    + frontEnd.argument("format", "json") + ".");
        }
    }
}
