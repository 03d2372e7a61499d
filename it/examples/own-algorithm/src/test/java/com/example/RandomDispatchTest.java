package com.example;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.jssp.solver.Instance;
import org.jssp.solver.Instances;
import org.jssp.solver.Schedule;
import org.jssp.solver.Solver;
import org.junit.jupiter.api.Test;

class RandomDispatchTest {
    private final Solver solver = Solver.of(new RandomDispatch(100, 10));

    @Test
    void itsScheduleIsFeasible() {
        Schedule schedule = solver.solve(Instances.named("ft10"));
        assertEquals(List.of(), schedule.violations());
    }

    @Test
    void itFindsTheOptimumOfATinyShop() {
        Instance shop = Instance.builder()
                .job("Door")
                .step("Saw", 30)
                .step("Mill", 20)
                .job("Bed")
                .step("Mill", 40)
                .step("Saw", 10)
                .build();
        assertEquals(60, solver.solve(shop).makespan());
    }

    @Test
    void aSeedGivesTheSameScheduleAgain() {
        Instance shop = Instances.named("ft10");
        Solver seeded = solver.seed(7);
        assertArrayEquals(seeded.solve(shop).starts(), seeded.solve(shop).starts());
    }
}
