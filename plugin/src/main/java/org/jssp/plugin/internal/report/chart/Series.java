package org.jssp.plugin.internal.report.chart;

/** One algorithm's data in a chart. */
public record Series<T>(SeriesStyle style, T data) {}
