package org.jssp.plugin.internal.spec.algorithm;

import java.util.List;
import org.jssp.plugin.internal.spec.classes.ClassFinder;
import org.jssp.plugin.internal.spec.yaml.YamlNode;
import org.jssp.plugin.internal.support.ProblemCollector;
import org.jssp.solver.internal.algorithm.BuiltIns;

/** Tells a user who names {@code cp-sat} what their project lacks for it. */
final class OrToolsDependency {
    private static final String MISSING = """
            cp-sat needs Google's OR-Tools, which is not on the classpath. Add these lines to <dependencies> in your POM:
                <dependency>
                  <groupId>com.google.ortools</groupId>
                  <artifactId>ortools-java</artifactId>
                  <version>9.15.6755</version>
                </dependency>
              On the command line, name that jar and those that it depends on with --classpath""";

    private OrToolsDependency() {}

    static void check(AlgorithmDeclaration declaration, ClassFinder classes, ProblemCollector problems) {
        for (YamlNode type :
                declaration.typedSettings().get("type").map(YamlNode::oneOrMany).orElse(List.of())) {
            if (type.text().replace('_', '-').equalsIgnoreCase(BuiltIns.CP_SAT)
                    && classes.find("com.google.ortools.Loader").isEmpty()) {
                problems.error(type.position(), MISSING);
            }
        }
    }
}
