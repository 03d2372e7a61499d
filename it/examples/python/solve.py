"""Schedules a job shop by most work remaining, with noise, and keeps the best of many tries."""

import argparse
import json
import random


def read_jobs(path):
    """Returns a list of (machine, duration) for each job. The file's first line only gives the size."""
    with open(path, encoding="utf-8") as file:
        rows = [[int(word) for word in line.split()] for line in file]
    return [list(zip(row[0::2], row[1::2])) for row in rows[1:]]


def dispatch(jobs, noise, rng):
    """Returns a makespan, and the start times by job and step."""
    starts = [[] for _ in jobs]
    job_free = [0] * len(jobs)
    machine_free = {machine: 0 for job in jobs for machine, _ in job}
    work_left = [sum(duration for _, duration in job) for job in jobs]
    unfinished = list(range(len(jobs)))

    def next_step(job):
        return jobs[job][len(starts[job])]

    def earliest_start(job):
        return max(job_free[job], machine_free[next_step(job)[0]])

    def priority(job):
        return work_left[job] * (1 + noise * rng.random())

    while unfinished:
        now = min(map(earliest_start, unfinished))
        job = max((job for job in unfinished if earliest_start(job) == now), key=priority)
        machine, duration = next_step(job)
        starts[job].append(now)
        job_free[job] = machine_free[machine] = now + duration
        work_left[job] -= duration
        if len(starts[job]) == len(jobs[job]):
            unfinished.remove(job)
    return max(job_free), starts


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("instance")
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--noise", type=float, default=0.3)
    parser.add_argument("--tries", type=int, default=50)
    options = parser.parse_args()

    jobs = read_jobs(options.instance)
    rng = random.Random(options.seed)
    best = float("inf")
    for tried in range(1, options.tries + 1):
        makespan, starts = dispatch(jobs, options.noise, rng)
        if makespan < best:
            best = makespan
            print(json.dumps({"starts": starts, "evaluations": tried}), flush=True)
    print(json.dumps({"evaluations": options.tries}))


if __name__ == "__main__":
    main()
