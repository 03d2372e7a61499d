$schema: "http://json-schema.org/draft-07/schema#"
title: JSSP experiment
type: object
required: [benchmarks]
additionalProperties: false
patternProperties:
  "^(x-|\\.)": {description: "Free, to hold anchors."}
properties:
  format: {enum: [1, 2], description: "The version of the spec format. Default: 1"}
  catalogue: {enum: [1, 2, 3], description: "The edition of the catalogue: which instances patterns match, and their bounds. Default: 1"}
  title: {type: [string, number], description: The heading of the report.}
  seed: {$ref: "#/definitions/whole", description: "Every run's seed derives from it. Default: 1"}
  runs: {$ref: "#/definitions/positive", description: "Runs of each algorithm on each instance. Default: 10"}
  budget: {$ref: "#/definitions/budget"}
  target: {$ref: "#/definitions/target", description: "Where the runs of each algorithm stop: a makespan, a gap such as 5%, or best-known."}
  control: {type: [string, number, boolean], description: The label that the other algorithms are compared with.}
  display: {type: object, additionalProperties: {type: [string, number]}, description: "Names for tables and figures, by label."}
  plot: {$ref: "#/definitions/names", description: "The labels that overlays draw. Default: the control and the best others."}
  pages: {enum: [all, telling], description: "Which of over 200 instances get pages and figures. Default: telling under format 2, else all."}
  algorithms:
    description: "Settings by label. Default: hamilton alone."
    type: [object, array, string]
    additionalProperties: {$ref: "#/definitions/algorithm"}
  benchmarks:
    anyOf:
      - {$ref: "#/definitions/benchmark"}
      - {type: array, minItems: 1, items: {$ref: "#/definitions/benchmark"}}
  thresholds: {$ref: "#/definitions/rules"}
  baseline:
    description: Compares with NAME.baseline.json, which jssp:baseline writes.
    type: [boolean, object]
    additionalProperties: false
    properties:
      significance: {$ref: "#/definitions/significance"}
      tolerance: {$ref: "#/definitions/percent", description: "The loss that is let through. Default: 0"}
      evaluations: {$ref: "#/definitions/percent", description: "The rise in evaluations that is let through. Default: they are not compared."}
      outliers: {type: boolean, description: "Whether one disastrous run or instance fails the build. Default: true"}
      overall: {type: boolean, description: "Judges each algorithm on its instances together, and no cell by itself. Default: false"}
      algorithm: {$ref: "#/definitions/names", description: "The labels that are gated. The others are only recorded and shown. Default: all"}
  tune:
    description: What jssp:tune varies, and where it tests the winner. Other goals ignore it.
    type: object
    required: [space]
    additionalProperties: false
    properties:
      algorithm: {type: [string, number], description: "The label to tune. Default: the only one."}
      runs: {$ref: "#/definitions/positive", description: "The most runs of all races together. Default: 1000"}
      space:
        type: object
        description: "For each setting a range such as 1..20 or {range: 0.001..0.1, log: true}, or a list of values."
        minProperties: 1
        additionalProperties: {type: [string, array, object]}
      test:
        description: Instances that the races never see, written as benchmarks are.
        anyOf:
          - {$ref: "#/definitions/benchmark"}
          - {type: array, items: {$ref: "#/definitions/benchmark"}}
  compare:
    description: How jssp:compare holds the algorithms against another version. Other goals ignore it.
    type: [object, boolean, "null"]
    additionalProperties: false
    properties:
      algorithm: {$ref: "#/definitions/names", description: "Default: each that uses code of yours, or whose settings differ."}
      margin: {$ref: "#/definitions/percent", description: "The smallest change that matters. Default: 1%"}
      expect: {enum: [not-worse, better], description: "Default: not-worse"}
      significance: {type: number, exclusiveMinimum: 0, maximum: 0.4, description: "The chance of each of the two errors. Default: 0.05"}
      pairs: {$ref: "#/definitions/positive", description: "The most pairs of runs for each algorithm. Default: 2000"}
      build: {type: [string, array], description: "A line for the shell that builds the other version. Default: its algorithms' build, and Maven if it has a POM."}
      share: {$ref: "#/definitions/names", description: "Files, folders or globs that git does not hold, and that both versions need."}
definitions:
  whole: {type: [integer, string], pattern: "^-?[0-9][0-9_eE]*$"}
  positive: {type: [integer, string], pattern: "^[0-9][0-9_eE]*$", minimum: 1}
  figure: {type: [number, string], pattern: "^[0-9][0-9_.eE+-]*$", minimum: 0}
  percent: {type: [number, string], pattern: "^-?[0-9.]+ *%?$"}
  time: {type: string, pattern: "^[0-9][0-9_.]* *(ms|s|secs?|seconds?|m|mins?|minutes?|h|hours?)$"}
  seconds: {anyOf: [{$ref: "#/definitions/figure"}, {$ref: "#/definitions/time"}]}
  budget:
    type: object
    description: The same effort for each run of each algorithm. The first limit that is reached ends a run.
    additionalProperties: false
    properties:
      time: {$ref: "#/definitions/time"}
      timePerOperation: {$ref: "#/definitions/time"}
      evaluations: {$ref: "#/definitions/figure"}
      stagnation: {$ref: "#/definitions/figure", description: Evaluations without a new best.}
  target: {anyOf: [{const: best-known}, {$ref: "#/definitions/figure"}, {$ref: "#/definitions/percent"}]}
  significance: {type: number, exclusiveMinimum: 0, maximum: 0.5, description: "Default: 0.05"}
  names: {type: [string, number, boolean, array], items: {type: [string, number, boolean]}}
  algorithm:
    allOf: [{$ref: "#/definitions/settings"}]
    if:
      type: object
      anyOf:
        - {required: [type], properties: {type: {type: string, pattern: "\\."}}}
        - {required: [command]}
        - {required: [schedules]}
        - {required: [archive]}
    else: {$ref: "#/definitions/builtInKeys"}
  builtInKeys: {propertyNames: {}}
  settings:
    type: [object, string, "null"]
    properties:
      timeLimit:
        description: "For each run: 500ms, 10s, 2m."
        anyOf: [{$ref: "#/definitions/time"}, {type: array, items: {$ref: "#/definitions/time"}}]
      target:
        description: "Where a run stops: a makespan, a gap such as 5%, or best-known."
        anyOf: [{$ref: "#/definitions/target"}, {type: array}]
      inputs:
        description: Globs, relative to the module, of further files that the results depend on.
      command:
        description: "A program and its arguments, with placeholders such as {instance} and {seed}. No shell is used."
        type: [string, array]
      serve: {description: "For a command: true lets one process make many runs, which it gets as lines on its standard input."}
      format: {description: "For a serving program: the layout of its instances, such as json. Default: pairs, or fjs for a flexible shop."}
      grace: {description: "For a command: how long it may go on past its time limit, such as 2s."}
      build: {description: "A line for the shell, such as make, which is run once before the algorithm's runs."}
      cores: {description: "How many of the build's threads a run of a program or class takes. Default: 1"}
      clock: {enum: [start, ready], description: "For a command: what its time counts from. Default: start"}
      loadLimit: {$ref: "#/definitions/time", description: "For a command with 'serve' or 'clock: ready': how long it may load. Default: 1m"}
      schedules: {type: string, description: "Files that were made elsewhere, each a run, such as results/{instance}/*.csv"}
      archive: {description: "A zip file of jssp:archive, whose runs stand in for this algorithm."}
      label: {description: "For an archive: the algorithm's label in it. Default: the label here, or its only one."}
      timings: {description: "For schedules: a table with the columns instance and seconds, and optionally file and evaluations."}
  benchmark:
    type: [object, string]
    anyOf: [{required: [instances]}, {required: [generate]}]
    additionalProperties: false
    properties:
      instances: {$ref: "#/definitions/names", description: "Names, ranges, files, FILE#name or globs. Paths are relative to the spec."}
      generate: {$ref: "#/definitions/generate"}
      name: {type: [string, number], description: "Renames a single instance, or begins the names of generated ones."}
      format: {enum: [pairs, taillard, json, csv, fjs], description: For a file that can be read in two ways.}
      columns: {$ref: "#/definitions/columns"}
      encoding: {type: [string, integer], description: "For a file in a legacy code page, such as windows-1251."}
      sheet: {type: [string, number], description: For a workbook with several tables.}
      decimals: {type: integer, minimum: 0, maximum: 6, description: Rounds the durations to so many decimals.}
      bestKnown: {$ref: "#/definitions/figure", not: {const: 0}, description: The makespan that gaps are measured from.}
      runs: {$ref: "#/definitions/positive"}
      budget: {$ref: "#/definitions/budget", description: "Takes the place of the spec's."}
      target: {$ref: "#/definitions/target", description: "Takes the place of the spec's."}
      only: {$ref: "#/definitions/names", description: "The labels that run here. Default: all."}
      algorithms: {type: object, description: "Overrides, by label.", additionalProperties: {$ref: "#/definitions/settings"}}
      thresholds: {$ref: "#/definitions/rules"}
      reference:
        anyOf: [{$ref: "#/definitions/reference"}, {type: array, items: {$ref: "#/definitions/reference"}}]
  generate:
    type: object
    description: Random shops by Taillard's method.
    required: [jobs, machines]
    additionalProperties: false
    properties:
      jobs: {$ref: "#/definitions/positive"}
      machines: {$ref: "#/definitions/positive"}
      count: {$ref: "#/definitions/positive", description: "Default: 1"}
      seed: {$ref: "#/definitions/whole", description: "Default: 1"}
      durations: {type: [string, integer], pattern: "^[0-9_]+( *\\.\\. *[0-9_]+)?$", description: "Default: 1..99"}
  heading: {type: [string, number]}
  columns:
    type: object
    description: The headings of a table's columns, where they are not recognised.
    additionalProperties: false
    properties:
      job: {$ref: "#/definitions/heading", description: "Names the job."}
      machine: {$ref: "#/definitions/heading", description: "Names the machine."}
      duration: {$ref: "#/definitions/heading", description: "The processing time."}
      step: {$ref: "#/definitions/heading", description: "Orders a job's operations."}
      setup: {$ref: "#/definitions/heading", description: "Is added to the duration."}
      quantity: {$ref: "#/definitions/heading", description: "The duration is multiplied by it."}
      predecessor: {$ref: "#/definitions/heading", description: "Names the operation that comes before."}
      route: {$ref: "#/definitions/heading", description: "Holds all of a job's operations in one cell."}
      start: {$ref: "#/definitions/heading", description: "The start time, in a schedule."}
      end: {$ref: "#/definitions/heading", description: "The end time, in a schedule."}
      ignore: {$ref: "#/definitions/names", description: Columns or matrices that are left out on purpose.}
  reference:
    type: object
    description: Published figures, shown beside the measured ones.
    required: [label]
    additionalProperties: false
    properties:
      label: {type: [string, number]}
      instance: {type: string}
      algorithm: {type: string}
      overall: {type: boolean, description: "The figure is for the mean over the benchmark's instances, so it has no 'instance'. Default: false"}
  rules:
    anyOf: [{$ref: "#/definitions/rule"}, {type: array, items: {$ref: "#/definitions/rule"}}]
  rule:
    type: object
    description: Inclusive limits. That of successRate is a lower one, and all others are upper ones.
    minProperties: 1
    additionalProperties: false
    properties:
      algorithm: {$ref: "#/definitions/names", description: "Default: each algorithm."}
      overall: {type: boolean, description: "Holds the mean over the instances to the rule, and not each instance."}
      notWorseThan: {$ref: "#/definitions/names", description: Passes only if the runs show that any loss is within the margin.}
      margin: {$ref: "#/definitions/percent"}
      significance: {$ref: "#/definitions/significance"}
