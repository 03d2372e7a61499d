package org.jssp.plugin.internal.workflow;

import static java.util.stream.Collectors.joining;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.jssp.plugin.internal.binding.NodeReader;
import org.jssp.plugin.internal.fetch.InstanceRepository;
import org.jssp.plugin.internal.spec.BenchmarkInstance;
import org.jssp.plugin.internal.spec.InstanceResolver;
import org.jssp.plugin.internal.support.JsspException;
import org.jssp.plugin.internal.support.ProblemCollector;
import org.jssp.solver.internal.format.InstanceFormat;

/**
 * The one instance that a goal works on, as the user typed it.
 *
 * @param name a file, a part of one, or a name in the catalogue
 */
public record InstanceOption(String name, @Nullable String format) {
    /** Throws for its own errors and for those that are recorded already, so that the user gets all at once. */
    BenchmarkInstance resolve(InstanceRepository repository, ProblemCollector problems) {
        NodeReader reader = new NodeReader(problems);
        InstanceFormat layout = null;
        if (format != null) {
            layout = reader.choice(OptionText.asNode("the format", format), "format", InstanceFormat.values())
                    .orElse(null);
        }
        InstanceResolver resolver = new InstanceResolver(repository.base(), repository::load, reader);
        List<BenchmarkInstance> found = resolver.resolve(OptionText.asNode("the instance", name), layout);
        problems.throwIfAny();
        if (found.size() > 1) {
            String names =
                    found.stream().limit(200).map(BenchmarkInstance::name).collect(joining(", "));
            throw new JsspException("'" + name + "' means " + found.size() + " instances: " + names
                    + ". Name one; for one of a file, write FILE#name or FILE#1.");
        }
        return found.get(0);
    }
}
