package com.example;

import java.nio.file.Path;
import java.time.Duration;
import javax.xml.stream.XMLInputFactory;
import org.jssp.solver.Instance;
import org.jssp.solver.Instances;
import org.jssp.solver.Schedule;
import org.jssp.solver.Solver;

public class Plan {
    public static void main(String[] arguments) {
        Instance shop = Instances.read(Path.of("plant.xlsx"));
        Schedule best = Solver.of("memetic").timeLimit(Duration.ofSeconds(2)).solve(shop);
        System.out.println(shop.jobName(0) + ": " + best + ", faults " + best.violations());

        System.out.println("JSON: " + Instances.read(Path.of("plant.json")));
        System.out.println(
                "XML parser: " + XMLInputFactory.newInstance().getClass().getName());
        System.out.println("Jackson: " + jacksonVersion());
    }

    private static String jacksonVersion() {
        try {
            return Class.forName("com.fasterxml.jackson.core.JsonFactory")
                    .getPackage()
                    .getImplementationVersion();
        } catch (ClassNotFoundException e) {
            return "none";
        }
    }
}
